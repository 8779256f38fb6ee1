<?php

declare(strict_types=1);

namespace Drupal\render_array\Reply;

use Drupal\Core\Extension\ModuleHandlerInterface;

/**
 * Chooses what a reply passes on of drupalSettings.
 */
final class Settings {

  /**
   * The settings that the client's widgets read.
   */
  private const array KEYS = ['ajax', 'machineName', 'media_library', 'tableDrag', 'views', 'file'];

  /**
   * What it reads of an Ajax trigger. The callback, for one, is none of its business.
   */
  private const array AJAX_KEYS = [
    'url', 'submit', 'wrapper', 'method', 'event', 'progress', 'httpMethod', 'dialogType', 'dialogRenderer', 'dialog',
    'disable-refocus',
  ];

  public function __construct(private readonly ModuleHandlerInterface $moduleHandler) {
  }

  /**
   * Filters settings.
   *
   * @param array<mixed> $settings
   *   All that was attached.
   *
   * @see hook_render_array_settings_alter()
   */
  public function filter(array $settings): object {
    $keys = self::KEYS;
    $this->moduleHandler->alter('render_array_settings', $keys);
    $kept = array_intersect_key($settings, array_flip($keys));
    foreach ($kept['ajax'] ?? [] as $id => $trigger) {
      $kept['ajax'][$id] = array_intersect_key($trigger, array_flip(self::AJAX_KEYS));
    }
    return (object) $kept;
  }

}
