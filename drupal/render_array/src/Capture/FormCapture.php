<?php

declare(strict_types=1);

namespace Drupal\render_array\Capture;

use Drupal\Core\Template\Attribute;
use Drupal\render_array\Form\ErrorHandler;

/**
 * Captures the templates of controls and their wrappers, for React to print.
 *
 * Each method reads only the variables that Drupal's own template prints.
 */
final class FormCapture {

  /**
   * Hooks that print a control. They are captured whichever template won.
   */
  private const array CONTROLS = ['input', 'select', 'textarea'];

  /**
   * Hooks around controls, with the variable that holds what they wrap.
   */
  private const array WRAPPERS = [
    'checkboxes' => 'children',
    'container' => 'children',
    'datetime_form' => 'content',
    'datetime_wrapper' => 'content',
    'details' => 'children',
    'fieldset' => 'children',
    'form' => 'children',
    'form_element' => 'children',
    'form_element_label' => 'title',
    'radios' => 'children',
    'text_format_wrapper' => 'children',
    'vertical_tabs' => 'children',
    'webform' => 'children',
  ];

  public function __construct(private readonly Markers $markers, private readonly Printer $printer) {
  }

  /**
   * Whether React prints this template. A module's own variant stays HTML.
   */
  public function handles(string $hook, string $template): bool {
    return in_array($hook, self::CONTROLS, TRUE)
      || (isset(self::WRAPPERS[$hook]) && basename($template) === strtr($hook, '_', '-'));
  }

  /**
   * Prints a hook's marker in place of its template.
   *
   * @param string $hook
   *   The base hook.
   * @param array<string, mixed> $variables
   *   Its variables, after every preprocess.
   */
  public function capture(string $hook, array $variables): string {
    $element = $variables['element'] ?? [];
    $attributes = $variables['attributes'] ?? '';
    [$properties, $slots] = match ($hook) {
      'input' => [[], ['after' => $variables['children'] ?? NULL]],
      'select' => [['#options' => $this->options($variables['options'] ?? [])], []],
      'textarea' => [['#value' => $this->printer->literal($variables['value'] ?? '')], []],
      'form_element' => $this->formElement($variables),
      'form_element_label' => [self::labelling($variables), []],
      'fieldset' => $this->fieldset($variables),
      'details' => $this->details($variables),
      'datetime_wrapper' => [self::labelling($variables), self::pick($variables, 'title', 'description')],
      'text_format_wrapper' => [[], self::pick($variables, 'description')],
      'container' => [empty($variables['has_parent']) ? [] : ['#has_parent' => TRUE], []],
      default => [[], []],
    };

    $content = isset(self::WRAPPERS[$hook]) ? $this->printer->html($variables[self::WRAPPERS[$hook]] ?? NULL) : '';
    if ($hook === 'details') {
      $content .= $this->printer->html($variables['value'] ?? NULL);
    }
    elseif ($hook === 'webform') {
      $content = $this->printer->html($variables['title_prefix']) . $content
        . $this->printer->html($variables['title_suffix']);
    }
    if (!empty($element['#errors']) && empty($element['#error_no_message']) && isset($slots['errors'])) {
      $slots['errors'] = $element['#errors'];
    }
    foreach ($slots as $name => $value) {
      $content .= $this->markers->slot("#$name", $this->printer->html($value));
    }
    $facts = ['hook' => $hook === 'webform' ? 'form' : $hook] + self::identity($hook, $element, $variables);
    return $this->markers->hook($facts + ['properties' => $properties], $content, $this->printer->html($attributes));
  }

  /**
   * What names an element: its key, its type and its suggestions.
   *
   * @param string $hook
   *   The base hook.
   * @param array<mixed> $element
   *   The render element.
   * @param array<string, mixed> $variables
   *   The template's variables.
   *
   * @return array<string, mixed>
   *   Those of the facts that it has.
   */
  private static function identity(string $hook, array $element, array $variables): array {
    $suggestions = [$variables['theme_hook_original'], ...$variables['theme_hook_suggestions']];
    $is_form = $hook === 'form' || $hook === 'webform';
    if ($is_form && isset($element['#form_id'])) {
      $suggestions = ["form__{$element['#form_id']}"];
    }
    return array_filter([
      'key' => $is_form ? $element['#form_id'] ?? '' : implode('/', $element['#array_parents'] ?? []),
      'type' => $is_form ? 'form' : $element['#type'] ?? '',
      'name' => $is_form || !is_scalar($element['#name'] ?? NULL) ? '' : (string) $element['#name'],
      'suggestions' => array_values(array_unique(array_diff($suggestions, [$hook]))),
      'error' => $element[ErrorHandler::ERROR_KEY] ?? '',
      'wrappedLabel' => !empty($element['#wrapped_label']),
    ], fn (mixed $fact) => $fact !== '' && $fact !== [] && $fact !== FALSE);
  }

  /**
   * The properties and slots of a form_element.
   *
   * @param array<string, mixed> $variables
   *   The template's variables.
   *
   * @return array{array<string, mixed>, array<string, mixed>}
   *   Its properties, and its slots.
   */
  private function formElement(array $variables): array {
    $has_label = in_array($variables['label_display'] ?? NULL, ['before', 'invisible', 'after'], TRUE);
    [$properties, $slots] = self::described($variables);
    $properties['#title_display'] = (string) ($variables['label_display'] ?? 'none');
    if (!empty($variables['disabled'])) {
      $properties['#disabled'] = TRUE;
    }
    return [$properties, $slots + ['title' => $has_label ? $variables['label'] : NULL]];
  }

  /**
   * The properties and slots of a fieldset.
   *
   * @param array<string, mixed> $variables
   *   The template's variables.
   *
   * @return array{array<string, mixed>, array<string, mixed>}
   *   Its properties, and its slots.
   */
  private function fieldset(array $variables): array {
    [$properties, $slots] = self::described($variables);
    return [$properties + self::labelling($variables), $slots + ['title' => $variables['legend']['title'] ?? NULL]];
  }

  /**
   * The properties and slots of a details element.
   *
   * @param array<string, mixed> $variables
   *   The template's variables.
   *
   * @return array{array<string, mixed>, array<string, mixed>}
   *   Its properties, and its slots.
   */
  private function details(array $variables): array {
    return [self::labelling($variables), self::pick($variables, 'title', 'description')];
  }

  /**
   * The description and affixes, which form_element and fieldset share.
   *
   * @param array<string, mixed> $variables
   *   The template's variables.
   *
   * @return array{array<string, mixed>, array<string, mixed>}
   *   Properties, and slots.
   */
  private static function described(array $variables): array {
    $slots = ['field_prefix' => $variables['prefix'] ?? NULL, 'field_suffix' => $variables['suffix'] ?? NULL];
    $slots += self::pick($variables);
    $display = $variables['description_display'] ?? NULL;
    if (!is_array($variables['description'] ?? NULL) || !in_array($display, ['before', 'after', 'invisible'], TRUE)) {
      return [[], $slots];
    }
    $properties = $display === 'after' ? [] : ['#description_display' => $display];
    $attributes = $variables['description']['attributes'] ?? NULL;
    if ($attributes instanceof Attribute) {
      $properties['#description_attributes'] = (string) $attributes;
    }
    return [$properties, $slots + ['description' => $variables['description']['content'] ?? NULL]];
  }

  /**
   * How a title is shown.
   *
   * @param array<string, mixed> $variables
   *   The template's variables.
   *
   * @return array<string, mixed>
   *   Properties.
   */
  private static function labelling(array $variables): array {
    return array_filter([
      '#required' => !empty($variables['required']),
      '#title_display' => (string) ($variables['title_display'] ?? ''),
    ]);
  }

  /**
   * Slots for these variables, and one for an error.
   *
   * @param array<string, mixed> $variables
   *   The template's variables.
   * @param string ...$names
   *   The variables that it prints.
   *
   * @return array<string, mixed>
   *   Slots.
   */
  private static function pick(array $variables, string ...$names): array {
    $slots = array_intersect_key($variables, array_flip($names));
    return array_key_exists('errors', $variables) ? $slots + ['errors' => ''] : $slots;
  }

  /**
   * A select's options as a list, which JSON keeps in order.
   *
   * @param array<mixed> $options
   *   What form_select_options() gave.
   *
   * @return list<array<string, mixed>>
   *   Options, and groups of them.
   */
  private function options(array $options): array {
    $list = [];
    foreach ($options as $option) {
      $label = ['label' => $this->printer->text($option['label'] ?? '')];
      if (($option['type'] ?? 'option') === 'optgroup') {
        $list[] = $label + ['options' => $this->options($option['options'])];
      }
      else {
        $selected = empty($option['selected']) ? [] : ['selected' => TRUE];
        $list[] = ['value' => $this->printer->literal($option['value'] ?? '')] + $label + $selected;
      }
    }
    return $list;
  }

}
