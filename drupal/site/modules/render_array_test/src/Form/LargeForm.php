<?php

declare(strict_types=1);

namespace Drupal\render_array_test\Form;

use Drupal\Core\Form\FormBase;
use Drupal\Core\Form\FormStateInterface;

/**
 * Has as many fields as its path says.
 */
final class LargeForm extends FormBase {

  public function getFormId(): string {
    return 'render_array_test_large';
  }

  public function buildForm(array $form, FormStateInterface $form_state, int $count = 1): array {
    foreach (range(1, min($count, 10000)) as $number) {
      $form["field_$number"] = ['#type' => 'textfield', '#title' => "Field $number", '#description' => 'Some help.'];
    }
    return $form + ['#cache' => ['max-age' => 0]];
  }

  public function submitForm(array &$form, FormStateInterface $form_state): void {
  }

}
