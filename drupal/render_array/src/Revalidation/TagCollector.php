<?php

declare(strict_types=1);

namespace Drupal\render_array\Revalidation;

use Drupal\Core\Cache\CacheTagsInvalidatorInterface;
use Drupal\Core\DestructableInterface;
use Drupal\Core\Site\Settings;
use Symfony\Component\DependencyInjection\Attribute\AutowireServiceClosure;

/**
 * Gathers the cache tags that a request invalidates, and has them delivered.
 *
 * That waits until the response is sent. So a save is never held up, and its
 * transaction is over before the front end asks for the page again.
 */
final class TagCollector implements CacheTagsInvalidatorInterface, DestructableInterface {

  /**
   * The tags so far, as keys.
   *
   * @var array<string, true>
   */
  private array $tags = [];

  /**
   * Constructs the collector.
   *
   * @param \Closure(): Courier $courier
   *   Gives what delivers them.
   */
  public function __construct(#[AutowireServiceClosure(Courier::class)] private readonly \Closure $courier) {
  }

  /**
   * {@inheritdoc}
   *
   * @param array<string> $tags
   *   The tags.
   */
  public function invalidateTags(array $tags): void {
    if (Settings::get(Courier::SETTING)) {
      $this->tags += array_fill_keys($tags, TRUE);
    }
  }

  /**
   * {@inheritdoc}
   */
  public function destruct(): void {
    [$tags, $this->tags] = [array_map(strval(...), array_keys($this->tags)), []];
    if ($tags) {
      ($this->courier)()->deliver($tags);
    }
  }

}
