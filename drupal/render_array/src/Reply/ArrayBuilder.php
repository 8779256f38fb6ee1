<?php

declare(strict_types=1);

namespace Drupal\render_array\Reply;

/**
 * Makes the render arrays of one reply from its marks.
 */
final class ArrayBuilder {

  /**
   * Hooks that join the wrapper around them, when both print one element.
   */
  private const array FOLDED = [
    'input' => '#theme',
    'select' => '#theme',
    'textarea' => '#theme',
    'datetime_form' => '#theme',
    'vertical_tabs' => '#theme_wrappers',
    'radios' => '#theme_wrappers',
    'checkboxes' => '#theme_wrappers',
  ];

  /**
   * The markup of each error that a node prints, by the error's name.
   *
   * @var array<string, string>
   */
  private array $errors = [];

  /**
   * The messages that were printed in the markup.
   *
   * @var list<array{type: string, markup: string}>
   */
  private array $messages = [];

  /**
   * The array of a mark's content.
   *
   * @param \Drupal\render_array\Reply\Mark $mark
   *   A hook, a slot, or the root.
   * @param string|null $owner
   *   The hook of content whose slots may stand here.
   *
   * @return array<string, mixed>
   *   Children, in order. No key is an integer, so JavaScript keeps the order.
   */
  public function children(Mark $mark, ?string $owner = NULL): array {
    $children = [];
    $this->addParts($children, $mark, $owner);
    return $children;
  }

  /**
   * The messages found so far and these, but for errors that a field shows.
   *
   * @param list<array{type: string, markup: string}> $more
   *   Messages that were not printed.
   *
   * @return list<array{type: string, markup: string}>
   *   Messages.
   */
  public function messages(array $more = []): array {
    return array_values(array_filter(
      [...$this->messages, ...$more],
      fn (array $message) => $message['type'] !== 'error' || !in_array($message['markup'], $this->errors, TRUE),
    ));
  }

  /**
   * Adds a mark's parts to an array.
   *
   * @param array<string, mixed> $children
   *   The array.
   * @param \Drupal\render_array\Reply\Mark $mark
   *   The mark.
   * @param string|null $owner
   *   The hook of content whose slots may stand here.
   */
  private function addParts(array &$children, Mark $mark, ?string $owner): void {
    foreach ($mark->parts as $part) {
      if (is_string($part)) {
        self::add($children, '', ['#markup' => $part]);
      }
      elseif ($part->slot !== NULL) {
        $this->addSlot($children, $part, $owner);
      }
      elseif (isset($part->facts['messages'])) {
        array_push($this->messages, ...$part->facts['messages']);
      }
      elseif (isset($part->facts['data'])) {
        self::add($children, '', $this->content($part));
      }
      elseif (isset($part->facts['properties']) && $part->facts['hook'] !== 'form_element_label') {
        $after = [];
        self::add($children, $part->facts['key'] ?? '', $this->element($part, $after));
        foreach ($after as $slot) {
          $this->addParts($children, $slot, NULL);
        }
      }
      elseif (isset($part->facts['properties'])) {
        self::add($children, '', $this->label($part));
      }
      else {
        $this->addParts($children, $part, $owner);
      }
    }
  }

  /**
   * Adds a variable of a hook of content. An empty one leaves not even its name.
   *
   * @param array<string, mixed> $children
   *   The array.
   * @param \Drupal\render_array\Reply\Mark $slot
   *   The variable.
   * @param string|null $owner
   *   The hook of content whose slots may stand here.
   */
  private function addSlot(array &$children, Mark $slot, ?string $owner): void {
    [$hook, $path] = explode('.', (string) $slot->slot, 2) + [1 => ''];
    if ($hook !== $owner) {
      $this->addParts($children, $slot, $owner);
    }
    elseif ($content = $this->children($slot)) {
      self::add($children, $path, ['#slot' => $path] + $content);
    }
  }

  /**
   * The node of a hook of content.
   *
   * @return array<string, mixed>
   *   Its props, and as its children what Drupal printed.
   */
  private function content(Mark $mark): array {
    ['hook' => $hook, 'suggestions' => $suggestions, 'data' => $data] = $mark->facts;
    $node = ['#theme' => $hook, '#suggestions' => $suggestions, '#props' => (object) $data];
    return $node + $this->children($mark, $hook);
  }

  /**
   * The node of a label that stands outside any form_element.
   *
   * @return array<string, mixed>
   *   The node.
   */
  private function label(Mark $mark): array {
    return [
      '#theme' => 'form_element_label',
      '#title' => $this->slot($mark),
      '#attributes' => Attributes::parse($mark->attributes),
    ] + $mark->facts['properties'];
  }

  /**
   * The node of a form's element: its wrapper, with its control folded in.
   *
   * @param \Drupal\render_array\Reply\Mark $mark
   *   The outermost hook.
   * @param list<\Drupal\render_array\Reply\Mark> $after
   *   Receives what an input prints behind itself.
   *
   * @return array<string, mixed>
   *   The node.
   */
  private function element(Mark $mark, array &$after): array {
    $facts = $mark->facts;
    $inner = $mark->onlyHook();
    $folds = $inner && isset(self::FOLDED[$inner->facts['hook'] ?? '']) && !isset(self::FOLDED[$facts['hook']])
      && !isset($inner->slots['#after']) && self::isSameElement($facts, $inner->facts);
    $layers = $folds ? [$inner, $mark] : [$mark];

    $node = array_filter(['#type' => $facts['type'] ?? NULL, '#name' => $facts['name'] ?? NULL], is_string(...));
    foreach ($layers as $index => $layer) {
      $hook = $layer->facts['hook'];
      $suggestions = $layer->facts['suggestions'] ?? [];
      if ((self::FOLDED[$hook] ?? NULL) === '#theme') {
        $node['#theme'] = str_starts_with($suggestions[0] ?? '', "{$hook}__") ? array_shift($suggestions) : $hook;
      }
      else {
        $node['#theme_wrappers'][] = $hook;
      }
      if ($suggestions) {
        $node['#suggestions'] = [...$node['#suggestions'] ?? [], ...$suggestions];
      }
      $is_wrapper = $index > 0 || $hook === 'form_element';
      $node[$is_wrapper ? '#wrapper_attributes' : '#attributes'] = Attributes::parse($layer->attributes);
      $node += $layer->facts['properties'];
    }
    if (isset($node['#description_attributes'])) {
      $node['#description_attributes'] = Attributes::parse($node['#description_attributes']);
    }
    if (isset($facts['wrappedLabel'])) {
      $node['#wrapped_label'] = TRUE;
    }
    $after = isset($mark->slots['#after']) ? [$mark->slots['#after']] : [];
    return $node + $this->slots($mark) + $this->children($layers[0]);
  }

  /**
   * The title, description, affixes and error of a wrapper.
   *
   * @return array<string, mixed>
   *   Properties.
   */
  private function slots(Mark $mark): array {
    $properties = [];
    $error = $mark->facts['error'] ?? NULL;
    foreach (array_diff_key($mark->slots, ['#after' => TRUE]) as $name => $slot) {
      $label = $name === '#title' ? $slot->onlyHook() : NULL;
      if ($label && ($label->facts['hook'] ?? NULL) === 'form_element_label') {
        $properties += ['#title' => $this->slot($label), '#label_attributes' => Attributes::parse($label->attributes)];
        $properties += $label->facts['properties'];
      }
      elseif ($name !== '#errors') {
        $properties[$name] = $this->slot($slot);
      }
      elseif ($error === NULL || !isset($this->errors[$error])) {
        $markup = implode(array_filter($slot->parts, is_string(...)));
        $properties[$name] = $this->errors[$error ?? $markup] = $markup;
      }
    }
    return $properties;
  }

  /**
   * A slot's value.
   *
   * @return string|array<string, mixed>
   *   Its markup, or an array if it holds elements.
   */
  private function slot(Mark $slot): string|array {
    $first = $slot->parts[0] ?? '';
    return count($slot->parts) <= 1 && is_string($first) ? $first : $this->children($slot);
  }

  /**
   * Whether two hooks printed one element.
   *
   * @param array<string, mixed> $outer
   *   The facts of one.
   * @param array<string, mixed> $inner
   *   The facts of the other.
   */
  private static function isSameElement(array $outer, array $inner): bool {
    return ($outer['key'] ?? NULL) === ($inner['key'] ?? NULL) && ($outer['type'] ?? NULL) === ($inner['type'] ?? NULL);
  }

  /**
   * Adds a child under its key, or under a made-up one if that will not do.
   *
   * @param array<string, mixed> $children
   *   The array.
   * @param string $key
   *   The key that the child would like.
   * @param array<string, mixed> $child
   *   The child.
   */
  private static function add(array &$children, string $key, array $child): void {
    if (is_numeric($key) || $key === '__proto__' || str_starts_with($key, '#') || str_starts_with($key, '~')) {
      $key = "/$key";
    }
    $children[$key === '' || isset($children[$key]) ? $key . '~' . (count($children) + 1) : $key] = $child;
  }

}
