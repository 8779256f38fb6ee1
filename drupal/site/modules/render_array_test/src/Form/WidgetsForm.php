<?php

declare(strict_types=1);

namespace Drupal\render_array_test\Form;

use Drupal\Core\Ajax\AjaxResponse;
use Drupal\Core\Ajax\AnnounceCommand;
use Drupal\Core\Ajax\BaseCommand;
use Drupal\Core\Ajax\BeforeCommand;
use Drupal\Core\Ajax\InvokeCommand;
use Drupal\Core\Ajax\MessageCommand;
use Drupal\Core\Ajax\RemoveCommand;
use Drupal\Core\Form\FormBase;
use Drupal\Core\Form\FormStateInterface;
use Symfony\Component\HttpFoundation\Response;

/**
 * Has what core's own forms lack, and stores its values in the state.
 */
final class WidgetsForm extends FormBase {

  public function getFormId(): string {
    return 'render_array_test_widgets';
  }

  public function buildForm(array $form, FormStateInterface $form_state): array {
    $while_agreed = ['visible' => [':input[name="agree"]' => ['checked' => TRUE]]];
    return [
      'name' => [
        '#type' => 'textfield',
        '#title' => 'Name',
        '#prefix' => '<div id="name-wrapper">',
        '#suffix' => '</div>',
      ],
      'agree' => ['#type' => 'checkbox', '#title' => 'I agree', '#wrapped_label' => TRUE],
      'size' => ['#type' => 'radios', '#title' => 'Size', '#options' => [2 => 'Large', 1 => 'Small']],
      'extras' => ['#type' => 'checkboxes', '#title' => 'Extras', '#options' => ['tea' => 'Tea', 'cake' => 'Cake']],
      'days' => ['#type' => 'select', '#title' => 'Days', '#multiple' => TRUE, '#options' => [2 => 'Tue', 1 => 'Mon']],
      'when' => ['#type' => 'datetime', '#title' => 'When'],
      'reason' => [
        '#type' => 'textfield',
        '#title' => 'Reason',
        '#states' => $while_agreed + ['required' => $while_agreed['visible']],
      ],
      'terms' => [
        '#type' => 'table',
        '#header' => ['Terms'],
        'first' => [['#markup' => 'Always shown']],
        'second' => [
          '#attributes' => ['data-drupal-states' => json_encode($while_agreed)],
          ['#markup' => 'Small print'],
        ],
      ],
      'code' => [
        '#type' => 'textfield',
        '#title' => 'Code',
        '#field_suffix' => ['#type' => 'textfield', '#name' => 'check', '#attributes' => ['aria-label' => 'Digit']],
      ],
      'save' => ['#type' => 'submit', '#value' => 'Save'],
      'export' => ['#type' => 'submit', '#value' => 'Export', '#submit' => ['::export']],
      'call' => ['#type' => 'button', '#value' => 'Call', '#ajax' => ['callback' => '::call']],
    ] + $form;
  }

  public function validateForm(array &$form, FormStateInterface $form_state): void {
    if ($form_state->getValue('name') === 'wrong') {
      $form_state->setErrorByName('extras', 'No extras today.');
      $form_state->setErrorByName('', 'The kitchen is closed.');
    }
  }

  public function submitForm(array &$form, FormStateInterface $form_state): void {
    \Drupal::state()->set('posts', [...\Drupal::state()->get('posts', []), $form_state->getUserInput()]);
    $this->messenger()->addStatus('Saved.');
  }

  public function export(array &$form, FormStateInterface $form_state): void {
    $headers = ['Content-Type' => 'text/csv', 'Content-Disposition' => 'attachment; filename="names.csv"'];
    $form_state->setResponse(new Response($form_state->getValue('name'), 200, $headers));
  }

  public function call(): AjaxResponse {
    return (new AjaxResponse())
      ->addCommand(new BeforeCommand('#name-wrapper', ['#markup' => '<div>Added before</div>']))
      ->addCommand(new RemoveCommand('.js-form-item-days'))
      ->addCommand(new InvokeCommand(':input[name="code"]', 'val', ['AB']))
      ->addCommand(new InvokeCommand('[name="code"]', 'focus'))
      ->addCommand(new MessageCommand('Called.'))
      ->addCommand(new AnnounceCommand('All done.'))
      ->addCommand(new BaseCommand('mine', 'Some data'));
  }

}
