<?php

declare(strict_types=1);

namespace Drupal\render_array\Form;

use Drupal\Core\Access\CsrfTokenGenerator;
use Drupal\Core\Form\FormErrorHandlerInterface;
use Drupal\Core\Form\FormStateInterface;
use Drupal\Core\Render\Element;
use Drupal\render_array\ReplyRequest;

/**
 * Notes what a reply must say of a form's errors.
 */
final class ErrorHandler implements FormErrorHandlerInterface {

  /**
   * On an invalid element: the name under which its error was set.
   *
   * An error is copied to every element below that name. The name lets the
   * reply print it once.
   */
  public const string ERROR_KEY = '#render_array_error';

  public function __construct(
    private readonly FormErrorHandlerInterface $inner,
    private readonly ReplyRequest $replyRequest,
    private readonly CsrfTokenGenerator $csrfToken,
  ) {
  }

  /**
   * {@inheritdoc}
   *
   * @param array<mixed> $form
   *   The form.
   * @param \Drupal\Core\Form\FormStateInterface $form_state
   *   Its state.
   */
  public function handleFormErrors(array &$form, FormStateInterface $form_state): static {
    if (!$this->replyRequest->isWanted() || !$form_state->getErrors()) {
      $this->inner->handleFormErrors($form, $form_state);
      return $this;
    }
    // The front end has a summary of its own, in place of Inline Form Errors'.
    $was_disabled = $form['#disable_inline_form_errors'] ?? FALSE;
    $form['#disable_inline_form_errors'] = TRUE;
    $this->inner->handleFormErrors($form, $form_state);
    $form['#disable_inline_form_errors'] = $was_disabled;

    if ($form_state->hasInvalidToken()) {
      $this->replyRequest->noteOutdatedForm($this->csrfToken->get($form['#token']));
    }
    self::noteKeys($form, $form_state->getErrors(), (string) $form['#form_id']);
    return $this;
  }

  /**
   * Gives each invalid element the name of its error.
   *
   * @param array<mixed> $element
   *   An element of the form.
   * @param array<mixed> $errors
   *   The form's errors, by name.
   * @param string $form_id
   *   Tells these names from those of the page's other forms.
   */
  private static function noteKeys(array &$element, array $errors, string $form_id): void {
    $name = NULL;
    foreach (isset($element['#errors']) ? $element['#parents'] ?? [] : [] as $parent) {
      $name = $name === NULL ? (string) $parent : "$name][$parent";
      if (isset($errors[$name])) {
        $element[self::ERROR_KEY] = "$form_id:$name";
        break;
      }
    }
    foreach (Element::children($element) as $key) {
      self::noteKeys($element[$key], $errors, $form_id);
    }
  }

}
