<?php

declare(strict_types=1);

namespace Drupal\render_array\Capture;

use Drupal\Core\Extension\ModuleHandlerInterface;

/**
 * The allow-list of content hooks, and of the props that each one sends.
 *
 * @phpstan-type Definition array{slots?: list<string>, data?: callable(array<string, mixed>, Printer): array<mixed>}
 *
 * @see hook_render_array_hooks_alter()
 */
final class ContentHooks {

  /**
   * The definitions, once other modules have had their say.
   *
   * @var array<string, Definition>|null
   */
  private ?array $hooks = NULL;

  public function __construct(private readonly ModuleHandlerInterface $moduleHandler) {
  }

  /**
   * Every definition.
   *
   * @return array<string, Definition>
   *   By base hook.
   */
  public function all(): array {
    if ($this->hooks === NULL) {
      $hooks = EntityHooks::definitions() + NavigationHooks::definitions() + self::listings();
      $this->moduleHandler->alter('render_array_hooks', $hooks);
      $this->hooks = $hooks;
    }
    return $this->hooks ?? [];
  }

  /**
   * The hooks that arrange other content.
   *
   * @return array<string, Definition>
   *   By base hook.
   */
  private static function listings(): array {
    $rows = ['slots' => ['title', 'rows.*.content']];
    return [
      'region' => ['slots' => ['content'], 'data' => fn (array $v) => ['region' => $v['region']]],
      'block' => [
        'slots' => ['label', 'content'],
        'data' => fn (array $v) => ['id' => $v['elements']['#id'] ?? NULL, 'pluginId' => $v['plugin_id']],
      ],
      'layout' => ['slots' => ['content.*'], 'data' => fn (array $v) => ['layoutId' => ($v['layout'] ?? NULL)?->id()]],
      'views_view' => [
        'slots' => [
          'title', 'header', 'exposed', 'attachment_before', 'rows', 'empty', 'pager', 'attachment_after', 'more',
          'footer', 'feed_icons',
        ],
        'data' => fn (array $v) => ['id' => $v['id'], 'displayId' => $v['display_id']],
      ],
      'views_view_unformatted' => $rows,
      'views_view_list' => $rows,
      'views_view_grid' => ['slots' => ['title', 'items.*.content.*.content']],
      'views_view_grid_responsive' => ['slots' => ['title', 'items.*.content']],
      'views_view_table' => [],
      'views_view_fields' => [],
      'image' => ['data' => fn (array $v) => ['styleName' => $v['style_name'] ?? NULL]],
      'responsive_image' => ['slots' => ['img_element']],
      'progress_bar' => [
        'slots' => ['label', 'message'],
        'data' => fn (array $v) => ['percent' => (float) $v['percent']],
      ],
    ];
  }

}
