<?php

declare(strict_types=1);

namespace Drupal\render_array\Capture;

use Drupal\Component\Render\MarkupInterface;
use Drupal\Core\Render\Element;
use Drupal\Core\Render\Markup;
use Drupal\Core\Security\Attribute\TrustedCallback;
use Drupal\Core\Theme\ComponentPluginManager;
use Symfony\Component\DependencyInjection\Attribute\Autowire;

/**
 * Captures single-directory components, which are no theme hooks.
 */
final class ComponentCapture {

  public function __construct(
    private readonly CaptureSwitch $capture,
    private readonly ContentCapture $content,
    private readonly Printer $printer,
    #[Autowire(service: 'plugin.manager.sdc')]
    private readonly ComponentPluginManager $components,
  ) {
  }

  /**
   * Marks a component's slots, before Drupal hands them to its template.
   *
   * @param array<mixed> $element
   *   An element of type "component".
   *
   * @return array<mixed>
   *   The element.
   */
  #[TrustedCallback]
  public function markSlots(array $element): array {
    if (!$this->capture->isOn()) {
      return $element;
    }
    foreach (Element::children($element) as $key) {
      $element[$key] = $this->content->inSlot("component.$key", $element[$key]);
    }
    foreach ($element['#slots'] ?? [] as $key => $slot) {
      $build = is_scalar($slot) && $slot !== '' ? ['#plain_text' => (string) $slot] : $slot;
      $element['#slots'][$key] = is_array($build) ? $this->content->inSlot("component.$key", $build) : $slot;
    }
    return $element;
  }

  /**
   * Marks a component's output, with the props that its schema declares.
   *
   * @param string|\Stringable $output
   *   What its template printed.
   * @param array<mixed> $element
   *   An element of type "component".
   */
  #[TrustedCallback]
  public function markOutput(string|\Stringable $output, array $element): string|\Stringable {
    if (!$this->capture->isOn()) {
      return $output;
    }
    $id = $element['#component'];
    $declared = $this->components->find($id)->metadata->schema['properties'] ?? [];
    $props = array_intersect_key($element['inline-template']['#context'] ?? [], $declared + ['variant' => TRUE]);
    $props = array_diff_key($props, $element['#slots'] ?? [], ['attributes' => TRUE]);
    return Markup::create($this->content->mark('component', [$id], $this->printed($props), (string) $output));
  }

  /**
   * Makes text of markup, and drops render arrays, which may hold anything.
   *
   * @param array<mixed> $props
   *   Props, or a part of one.
   *
   * @return array<mixed>
   *   Plain data.
   */
  private function printed(array $props): array {
    return array_map(fn (mixed $value) => match (TRUE) {
      $value instanceof MarkupInterface => $this->printer->text($value),
      is_array($value) => Element::properties($value) ? NULL : $this->printed($value),
      default => $value,
    }, $props);
  }

}
