<?php

declare(strict_types=1);

namespace Drupal\render_array\Form;

use Drupal\Core\Form\FormStateInterface;
use Drupal\Core\Form\FormValidatorInterface;
use Drupal\render_array\Capture\CaptureSwitch;

/**
 * Runs validators without markers, since what they render may become a value.
 */
final class UncapturedValidator implements FormValidatorInterface {

  public function __construct(private readonly FormValidatorInterface $inner, private readonly CaptureSwitch $capture) {
  }

  /**
   * {@inheritdoc}
   *
   * @param string $form_id
   *   The form's id.
   * @param array<mixed> $form
   *   The form.
   * @param \Drupal\Core\Form\FormStateInterface $form_state
   *   Its state.
   */
  public function validateForm($form_id, &$form, FormStateInterface &$form_state): void {
    $this->capture->pauseFor(function () use ($form_id, &$form, &$form_state) {
      $this->inner->validateForm($form_id, $form, $form_state);
    });
  }

  /**
   * {@inheritdoc}
   *
   * @param array<mixed> $form
   *   The form.
   * @param \Drupal\Core\Form\FormStateInterface $form_state
   *   Its state.
   */
  public function executeValidateHandlers(&$form, FormStateInterface &$form_state): void {
    $this->capture->pauseFor(function () use (&$form, &$form_state) {
      $this->inner->executeValidateHandlers($form, $form_state);
    });
  }

  /**
   * {@inheritdoc}
   */
  public function setInvalidTokenError(FormStateInterface $form_state): static {
    $this->inner->setInvalidTokenError($form_state);
    return $this;
  }

}
