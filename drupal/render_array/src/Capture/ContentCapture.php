<?php

declare(strict_types=1);

namespace Drupal\render_array\Capture;

use Drupal\Component\Render\MarkupInterface;
use Drupal\Core\Render\Element;
use Drupal\Core\Render\Markup;
use Drupal\views\ViewExecutable;

/**
 * Captures the templates of content: nodes, fields, blocks, views and the like.
 *
 * Drupal's own template still runs, with markers around the variables that it
 * prints. So a front end that overrides nothing shows what Drupal shows, and a
 * variable that the template leaves out, or that access hides, is never sent.
 */
final class ContentCapture {

  public function __construct(
    private readonly Markers $markers,
    private readonly Printer $printer,
    private readonly ContentHooks $hooks,
  ) {
  }

  /**
   * Whether this is a hook of content.
   */
  public function handles(string $hook): bool {
    return isset($this->hooks->all()[$hook]);
  }

  /**
   * Prints a template inside its marker.
   *
   * @param string $hook
   *   The base hook.
   * @param array<string, mixed> $variables
   *   Its variables, after every preprocess.
   * @param callable(array<mixed>): (string|\Stringable) $template
   *   Renders the template.
   */
  public function capture(string $hook, array $variables, callable $template): string {
    $definition = $this->hooks->all()[$hook];
    $marked = $variables;
    foreach ($definition['slots'] ?? [] as $path) {
      $marked = $this->markSlots($marked, explode('.', $path), $hook);
    }
    $output = (string) $template($marked);
    // Blocks and regions are left out when their content is blank.
    if (strlen($output) < 2000 && trim($this->markers->strip($output)) === '' && !str_contains($output, '({')) {
      return '';
    }

    $data = isset($definition['data']) ? $definition['data']($variables, $this->printer) : [];
    // Views gives its suggestions as candidates, of which the theme system passes on only the one that it took.
    $view = str_starts_with($hook, 'views_view') ? $variables['view'] ?? NULL : NULL;
    $candidates = $view instanceof ViewExecutable ? array_reverse($view->buildThemeFunctions($hook)) : [];
    $suggestions = [...$candidates, $variables['theme_hook_original'], ...$variables['theme_hook_suggestions']];
    return $this->mark($hook, array_diff($suggestions, [$hook]), $data, $output);
  }

  /**
   * Marks the output of a hook of content.
   *
   * @param string $hook
   *   The hook.
   * @param array<string> $suggestions
   *   In rising order of precedence.
   * @param array<mixed> $data
   *   Props beside the slots. All but scalars and arrays of them is dropped.
   * @param string $output
   *   What Drupal printed.
   */
  public function mark(string $hook, array $suggestions, array $data, string $output): string {
    $facts = ['hook' => $hook, 'suggestions' => array_values(array_unique($suggestions)), 'data' => self::plain($data)];
    return $this->markers->hook($facts, $output);
  }

  /**
   * Puts the markers of a slot around a printable value, unless it is empty.
   */
  public function inSlot(string $name, mixed $value): mixed {
    $is_printable = is_array($value) || is_string($value) || $value instanceof MarkupInterface;
    if (!$is_printable || (is_array($value) ? $value === [] : (string) $value === '')) {
      return $value;
    }
    [$open, $close] = [$this->markers->openSlot($name), $this->markers->closeSlot()];
    if (!is_array($value)) {
      return Markup::create($open . $this->printer->html($value) . $close);
    }
    // Twig prints again what is printed already, and a parent would not.
    $inner = empty($value['#printed']) ? $value : ['#markup' => Markup::create($this->printer->html($value))];
    return [
      '#prefix' => Markup::create($open),
      '#suffix' => Markup::create($close),
      '#weight' => $value['#weight'] ?? 0,
      'slot' => $inner,
    ];
  }

  /**
   * Marks the values at a path, in which "*" stands for every child.
   *
   * @param array<mixed> $values
   *   The variables, or a part of them.
   * @param list<string> $path
   *   The keys that are left to follow.
   * @param string $name
   *   The hook and the keys that led here.
   *
   * @return array<mixed>
   *   The values, marked.
   */
  private function markSlots(array $values, array $path, string $name): array {
    $step = array_shift($path);
    $keys = $step === '*' ? array_filter(array_keys($values), fn ($key) => Element::child((string) $key)) : [$step];
    foreach ($keys as $key) {
      $value = $values[$key] ?? NULL;
      if ($path && is_array($value)) {
        $values[$key] = $this->markSlots($value, $path, "$name.$key");
      }
      elseif (!$path && $value !== NULL && ($step !== '*' || !is_array($value) || empty($value['#printed']))) {
        $values[$key] = $this->inSlot("$name.$key", $value);
      }
    }
    return $values;
  }

  /**
   * Keeps what JSON can say without asking an object.
   *
   * @param array<mixed> $data
   *   Anything.
   *
   * @return array<mixed>
   *   Its scalars, and arrays of them.
   */
  private static function plain(array $data): array {
    $kept = array_filter($data, fn (mixed $value) => is_scalar($value) || is_array($value));
    $kept = array_map(fn (mixed $value) => is_array($value) ? self::plain($value) : $value, $kept);
    return array_is_list($data) ? array_values($kept) : $kept;
  }

}
