<?php

declare(strict_types=1);

namespace Drupal\render_array\Form;

use Drupal\Core\Form\FormStateInterface;
use Drupal\Core\Form\FormSubmitterInterface;
use Drupal\render_array\Capture\CaptureSwitch;

/**
 * Runs submit handlers without markers, since they mail and store what they render.
 */
final class UncapturedSubmitter implements FormSubmitterInterface {

  public function __construct(private readonly FormSubmitterInterface $inner, private readonly CaptureSwitch $capture) {
  }

  /**
   * {@inheritdoc}
   *
   * @param array<mixed> $form
   *   The form.
   * @param \Drupal\Core\Form\FormStateInterface $form_state
   *   Its state.
   */
  public function doSubmitForm(&$form, FormStateInterface &$form_state) {
    return $this->capture->pauseFor(function () use (&$form, &$form_state) {
      return $this->inner->doSubmitForm($form, $form_state);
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
  public function executeSubmitHandlers(&$form, FormStateInterface &$form_state): void {
    $this->capture->pauseFor(function () use (&$form, &$form_state) {
      $this->inner->executeSubmitHandlers($form, $form_state);
    });
  }

  /**
   * {@inheritdoc}
   */
  public function redirectForm(FormStateInterface $form_state) {
    return $this->inner->redirectForm($form_state);
  }

}
