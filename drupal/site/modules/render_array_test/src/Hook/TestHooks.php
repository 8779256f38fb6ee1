<?php

declare(strict_types=1);

namespace Drupal\render_array_test\Hook;

use Drupal\Core\Hook\Attribute\Hook;

/**
 * Adds a theme hook of a module's own, and offers it to the front end.
 */
final class TestHooks {

  #[Hook('theme')]
  public function theme(): array {
    return ['render_array_test_quote' => ['variables' => ['quote' => '', 'author' => '', 'note' => '']]];
  }

  #[Hook('render_array_hooks_alter')]
  public function renderArrayHooksAlter(array &$hooks): void {
    $hooks['render_array_test_quote'] = [
      'slots' => ['quote', 'note'],
      'data' => fn (array $variables) => ['author' => $variables['author'], 'object' => (object) ['a' => 'SECRET']],
    ];
  }

}
