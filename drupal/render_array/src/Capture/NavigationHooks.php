<?php

declare(strict_types=1);

namespace Drupal\render_array\Capture;

use Drupal\Core\StringTranslation\TranslatableMarkup;
use Drupal\Core\Url;

/**
 * The props of menus, breadcrumbs, tabs, actions and pagers.
 *
 * @phpstan-import-type Definition from ContentHooks
 */
final class NavigationHooks {

  /**
   * The definitions.
   *
   * @return array<string, Definition>
   *   By base hook.
   */
  public static function definitions(): array {
    $local_link = ['slots' => ['link'], 'data' => self::localLink(...)];
    return [
      'menu' => [
        'data' => fn (array $v, Printer $printer) => [
          'menuName' => $v['menu_name'] ?? NULL,
          'items' => self::menuItems($v['items'], $printer),
        ],
      ],
      'breadcrumb' => [
        'data' => fn (array $v, Printer $printer) => [
          'breadcrumb' => array_map(
            fn (array $item) => ['text' => $printer->text($item['text']), 'url' => $item['url'] ?: NULL],
            array_values($v['breadcrumb']),
          ),
        ],
      ],
      'menu_local_tasks' => ['slots' => ['primary', 'secondary']],
      'menu_local_task' => $local_link,
      'menu_local_action' => $local_link,
      'pager' => ['data' => self::pager(...)],
      'views_mini_pager' => ['data' => self::pager(...)],
    ];
  }

  /**
   * A menu's links, as a tree. Drupal has left out those that access denies.
   *
   * @param array<mixed> $items
   *   The items of one level.
   * @param \Drupal\render_array\Capture\Printer $printer
   *   Prints titles.
   *
   * @return list<array<string, mixed>>
   *   Each with those below it.
   */
  private static function menuItems(array $items, Printer $printer): array {
    return array_map(fn (array $item) => [
      'title' => $printer->text($item['title']),
      'url' => self::href($item['url']),
      'inActiveTrail' => !empty($item['in_active_trail']),
      'below' => self::menuItems($item['below'] ?? [], $printer),
    ], array_values($items));
  }

  /**
   * The link of a tab or an action.
   *
   * @param array<string, mixed> $variables
   *   The template's variables.
   * @param \Drupal\render_array\Capture\Printer $printer
   *   Prints the title.
   *
   * @return array<string, mixed>
   *   Props.
   */
  private static function localLink(array $variables, Printer $printer): array {
    $link = $variables['link'];
    $url = $link['#url'] ?? NULL;
    return [
      'title' => $printer->text($link['#title'] ?? ''),
      'url' => self::href($url instanceof Url ? (clone $url)->mergeOptions($link['#options'] ?? []) : $url),
      'isActive' => !empty($variables['is_active']),
    ];
  }

  /**
   * A pager, in the shape that a pager of an application's own array has.
   *
   * @param array<string, mixed> $variables
   *   The template's variables.
   * @param \Drupal\render_array\Capture\Printer $printer
   *   Prints texts.
   *
   * @return array<string, mixed>
   *   Props.
   */
  private static function pager(array $variables, Printer $printer): array {
    $items = $variables['items'] ?? [];
    $props = [
      'pages' => [],
      'moreBefore' => !empty($variables['ellipses']['previous']),
      'moreAfter' => !empty($variables['ellipses']['next']),
      'heading' => (string) new TranslatableMarkup('Pagination'),
      'headingLevel' => $variables['pagination_heading_level'] ?? 'h4',
      'headingAttributes' => ['id' => $variables['heading_id'] ?? NULL],
    ];
    foreach ($items['pages'] ?? [] as $number => $item) {
      $props['pages'][] = [
        'text' => (string) $number,
        'attributes' => ['href' => $item['href']],
        'isCurrent' => $number == ($variables['current'] ?? NULL),
      ];
    }
    $steps = [
      'first' => [new TranslatableMarkup('« First'), new TranslatableMarkup('First page')],
      'previous' => [new TranslatableMarkup('‹ Previous'), new TranslatableMarkup('Previous page')],
      'next' => [new TranslatableMarkup('Next ›'), new TranslatableMarkup('Next page')],
      'last' => [new TranslatableMarkup('Last »'), new TranslatableMarkup('Last page')],
    ];
    foreach (array_intersect_key($steps, $items) as $step => [$text, $title]) {
      $props[$step] = [
        'text' => $printer->text(($items[$step]['text'] ?? NULL) ?: $text),
        'attributes' => ['href' => $items[$step]['href'], 'title' => (string) $title],
      ];
    }
    return $props;
  }

  /**
   * Where a link leads. An item such as <nolink> leads nowhere.
   */
  private static function href(mixed $url): ?string {
    $href = $url instanceof Url ? $url->toString() : NULL;
    return is_string($href) && $href !== '' ? $href : NULL;
  }

}
