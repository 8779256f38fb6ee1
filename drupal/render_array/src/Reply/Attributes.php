<?php

declare(strict_types=1);

namespace Drupal\render_array\Reply;

use Drupal\Component\Utility\Html;

/**
 * Reads back the attributes that Drupal printed.
 */
final class Attributes {

  /**
   * Parses a printed Attribute object.
   *
   * @return object
   *   Texts by name, and TRUE for a name alone. It is an object so that JSON
   *   has a map even where it is empty.
   */
  public static function parse(string $printed): object {
    preg_match_all('/ ([^\s="]+)(?:="([^"]*)")?/', $printed, $matches, PREG_SET_ORDER);
    $attributes = [];
    foreach ($matches as $match) {
      $value = $match[2] ?? TRUE;
      $attributes[$match[1]] ??= is_string($value) && str_contains($value, '&') ? Html::decodeEntities($value) : $value;
    }
    return (object) $attributes;
  }

}
