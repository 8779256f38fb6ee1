<?php

declare(strict_types=1);

namespace Drupal\render_array\Cache;

use Drupal\Core\Cache\CacheableMetadata;
use Drupal\Core\Cache\Context\CacheContextInterface;
use Drupal\Core\Cache\Context\ThemeCacheContext as CoreThemeCacheContext;
use Drupal\render_array\Capture\CaptureSwitch;
use Drupal\render_array\Capture\Markers;
use Drupal\render_array\ReplyRequest;

/**
 * Keeps cached markup that has markers apart from markup that has none.
 *
 * Every render cache entry varies by the theme already. Extending that context,
 * rather than requiring a new one, leaves the cache ids of HTML as they were.
 */
final class ThemeCacheContext implements CacheContextInterface {

  public function __construct(
    private readonly CacheContextInterface $inner,
    private readonly ReplyRequest $replyRequest,
    private readonly CaptureSwitch $capture,
    private readonly Markers $markers,
  ) {
  }

  /**
   * {@inheritdoc}
   */
  public static function getLabel() {
    return CoreThemeCacheContext::getLabel();
  }

  /**
   * {@inheritdoc}
   */
  public function getContext(): string {
    $theme = (string) $this->inner->getContext();
    if (!$this->replyRequest->isWanted()) {
      return $theme;
    }
    return $theme . ($this->capture->isOn() ? '.captured.' : '.reply.') . $this->markers->edition();
  }

  /**
   * {@inheritdoc}
   */
  public function getCacheableMetadata(): CacheableMetadata {
    return $this->inner->getCacheableMetadata();
  }

}
