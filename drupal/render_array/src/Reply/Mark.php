<?php

declare(strict_types=1);

namespace Drupal\render_array\Reply;

/**
 * What stood between a pair of markers.
 */
final class Mark {

  /**
   * Markup and inner marks, in order.
   *
   * @var list<string|\Drupal\render_array\Reply\Mark>
   */
  public array $parts = [];

  /**
   * The slots that are properties, such as "#title".
   *
   * @var array<string, \Drupal\render_array\Reply\Mark>
   */
  public array $slots = [];

  /**
   * Constructs a mark.
   *
   * @param array<string, mixed> $facts
   *   What a hook's marker says.
   * @param string $attributes
   *   The hook's attributes, as printed.
   * @param string|null $slot
   *   The name of a slot. A hook has none.
   */
  public function __construct(
    public readonly array $facts = [],
    public readonly string $attributes = '',
    public readonly ?string $slot = NULL,
  ) {
  }

  /**
   * The hook inside this mark, if there is nothing else in it.
   */
  public function onlyHook(): ?self {
    $first = $this->parts[0] ?? NULL;
    return count($this->parts) === 1 && $first instanceof self && $first->slot === NULL ? $first : NULL;
  }

}
