<?php

declare(strict_types=1);

namespace Drupal\render_array_test\Hook;

use Drupal\Core\Access\AccessResult;
use Drupal\Core\Field\FieldDefinitionInterface;
use Drupal\Core\Hook\Attribute\Hook;
use Drupal\Core\Session\AccountInterface;

/**
 * Adds a theme hook of a module's own, offers it to the front end, and guards a field.
 */
final class TestHooks {

  #[Hook('entity_field_access')]
  public function fieldAccess(string $operation, FieldDefinitionInterface $field, AccountInterface $account) {
    return AccessResult::forbiddenIf($field->getName() === 'field_steps' && $account->isAnonymous())
      ->addCacheContexts(['user.roles:authenticated']);
  }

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
