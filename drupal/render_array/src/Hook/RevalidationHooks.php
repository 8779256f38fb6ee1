<?php

declare(strict_types=1);

namespace Drupal\render_array\Hook;

use Drupal\Core\Hook\Attribute\Hook;
use Drupal\Core\Site\Settings;
use Drupal\render_array\Revalidation\Courier;

/**
 * Keeps a front end's cache in step where no tag is invalidated.
 */
final class RevalidationHooks {

  public function __construct(private readonly Courier $courier) {
  }

  /**
   * Implements hook_cron().
   */
  #[Hook('cron')]
  public function cron(): void {
    if (Settings::get(Courier::SETTING)) {
      $this->courier->deliver();
    }
  }

  /**
   * Implements hook_rebuild().
   */
  #[Hook('rebuild')]
  public function rebuild(): void {
    // All caches were emptied, and every response has this tag.
    if (Settings::get(Courier::SETTING)) {
      $this->courier->deliver(['http_response']);
    }
  }

}
