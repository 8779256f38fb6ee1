<?php

declare(strict_types=1);

namespace Drupal\render_array\Capture;

use Drupal\Core\Entity\EntityInterface;

/**
 * The props of entities and their fields.
 *
 * A field reaches a prop only as its formatter printed it, so display settings
 * and field access apply. Nothing is read from an entity but what names it.
 *
 * @phpstan-import-type Definition from ContentHooks
 */
final class EntityHooks {

  /**
   * The definitions.
   *
   * @return array<string, Definition>
   *   By base hook.
   */
  public static function definitions(): array {
    return [
      'node' => [
        'slots' => ['label', 'content.*', 'author_name', 'author_picture', 'date'],
        'data' => fn (array $v, Printer $printer) => self::named($v['node'], $v['view_mode']) + [
          'url' => $v['url'] ?? NULL,
          // On its own page the template leaves the label to the page's title.
          'label' => $v['view_mode'] === 'full' ? $printer->text($v['label'] ?? NULL) : NULL,
        ],
      ],
      'taxonomy_term' => [
        'slots' => ['name', 'content.*'],
        'data' => fn (array $v, Printer $printer) => self::named($v['term'], $v['view_mode']) + [
          'url' => $v['url'] ?? NULL,
          'name' => $v['view_mode'] === 'full' ? $printer->text($v['name'] ?? NULL) : NULL,
        ],
      ],
      'comment' => [
        'slots' => ['title', 'content.*', 'submitted', 'user_picture', 'permalink', 'parent'],
        'data' => fn (array $v) => self::named($v['comment'], $v['elements']['#view_mode']),
      ],
      'user' => [
        'slots' => ['content.*'],
        'data' => fn (array $v) => self::named($v['user'], $v['elements']['#view_mode']),
      ],
      'media' => [
        'slots' => ['content.*'],
        'data' => fn (array $v) => self::named($v['media'], $v['view_mode']),
      ],
      'field' => [
        'slots' => ['label', 'items.*.content', 'comments', 'comment_form'],
        'data' => fn (array $v) => [
          'entityType' => $v['entity_type'],
          'fieldName' => $v['field_name'],
          'fieldType' => $v['field_type'],
          'labelDisplay' => $v['label_display'],
          'multiple' => (bool) $v['multiple'],
        ],
      ],
    ];
  }

  /**
   * What tells one entity's display from another's.
   *
   * @return array<string, string|null>
   *   Props.
   */
  private static function named(EntityInterface $entity, string $view_mode): array {
    $id = $entity->isNew() ? NULL : (string) $entity->id();
    return ['id' => $id, 'bundle' => $entity->bundle(), 'viewMode' => $view_mode];
  }

}
