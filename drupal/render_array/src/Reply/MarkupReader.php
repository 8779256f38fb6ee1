<?php

declare(strict_types=1);

namespace Drupal\render_array\Reply;

use Drupal\render_array\Capture\Markers;

/**
 * Reads markup with markers into a tree of marks.
 */
final class MarkupReader {

  public function __construct(private readonly Markers $markers) {
  }

  /**
   * Reads markup. Markers that lost their partner, to a trimmed text, are closed.
   */
  public function read(string $html): Mark {
    $top = $root = new Mark();
    $outer = [];
    $split = $this->markers->split($html);
    // A marker that was escaped or cut short is not split off, and must not leave.
    $has_remains = $this->markers->count($html) > intdiv(count($split), 2);

    foreach ($split as $index => $part) {
      if ($has_remains) {
        $part = $this->markers->strip($part);
      }
      if ($index % 2 === 0) {
        if ($part !== '') {
          $top->parts[] = $part;
        }
      }
      elseif ($part[0] === Markers::OPEN_HOOK || $part[0] === Markers::OPEN_SLOT) {
        $outer[] = $top;
        $top = self::open($top, $part[0], substr($part, 1, -2));
      }
      elseif ($part[0] === Markers::CLOSE_SLOT) {
        $top = $top->slot === NULL ? $top : array_pop($outer) ?? $root;
      }
      else {
        while ($top->slot !== NULL) {
          $top = array_pop($outer) ?? $root;
        }
        $top = array_pop($outer) ?? $root;
      }
    }
    return $root;
  }

  /**
   * Adds the mark that a marker opens to its parent.
   */
  private static function open(Mark $parent, string $kind, string $inside): Mark {
    if ($kind === Markers::OPEN_HOOK) {
      [$facts, $attributes] = explode("\n", $inside, 2) + [1 => ''];
      return $parent->parts[] = new Mark((array) json_decode($facts, TRUE), $attributes);
    }
    $slot = new Mark(slot: $inside);
    return str_starts_with($inside, '#') ? $parent->slots[$inside] = $slot : $parent->parts[] = $slot;
  }

}
