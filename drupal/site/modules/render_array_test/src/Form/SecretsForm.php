<?php

declare(strict_types=1);

namespace Drupal\render_array_test\Form;

use Drupal\Core\Access\AccessResult;
use Drupal\Core\Form\FormBase;
use Drupal\Core\Form\FormStateInterface;

/**
 * Holds the word SECRET in each place that HTML does not show.
 */
final class SecretsForm extends FormBase {

  public function getFormId(): string {
    return 'render_array_test_secrets';
  }

  public function buildForm(array $form, FormStateInterface $form_state): array {
    return [
      '#private' => 'SECRET',
      'note' => ['#type' => 'textfield', '#title' => 'Note', '#data' => (object) ['key' => 'SECRET']],
      'denied' => ['#type' => 'textfield', '#default_value' => 'SECRET', '#access' => FALSE],
      'SECRET' => ['#type' => 'details', '#title' => 'SECRET', '#access' => AccessResult::forbidden()],
      'value' => ['#type' => 'value', '#value' => 'SECRET'],
      'password' => ['#type' => 'password', '#title' => 'Password', '#default_value' => 'SECRET'],
      'untitled' => ['#type' => 'checkbox', '#title' => 'SECRET', '#title_display' => 'none'],
      'twig' => ['#type' => 'inline_template', '#template' => '{{ a }}', '#context' => ['a' => 'Hi', 'b' => 'SECRET']],
      'ajax' => ['#type' => 'button', '#value' => 'Call', '#ajax' => ['callback' => '::SECRET', 'mine' => 'SECRET']],
      'save' => ['#type' => 'submit', '#value' => 'Save'],
    ] + $form;
  }

  public function submitForm(array &$form, FormStateInterface $form_state): void {
    $build = ['#type' => 'container', '#plain_text' => $form_state->getValue('note')];
    \Drupal::state()->set('rendered', trim((string) \Drupal::service('renderer')->renderInIsolation($build)));
    $this->messenger()->addStatus('Noted.');
  }

}
