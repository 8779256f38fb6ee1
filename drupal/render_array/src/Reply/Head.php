<?php

declare(strict_types=1);

namespace Drupal\render_array\Reply;

use Drupal\Component\Utility\UrlHelper;

/**
 * Reads a page's head from its attachments, as data.
 */
final class Head {

  /**
   * The attributes of each meta tag.
   *
   * @var list<array<string, string>>
   */
  public array $meta = [];

  /**
   * The attributes of each link tag.
   *
   * @var list<array<string, string>>
   */
  public array $links = [];

  /**
   * Where the page moves on to by itself, as a batch's does.
   */
  public ?string $refresh = NULL;

  /**
   * Reads attachments. Scripts and styles are left out.
   *
   * @param array<mixed> $attached
   *   The page's #attached.
   */
  public function __construct(array $attached) {
    // Of the tags that share a key, Drupal prints the last.
    foreach (array_column($attached['html_head'] ?? [], 0, 1) as $key => $tag) {
      // A batch is run as for a browser without scripts, whose tags are otherwise left out.
      if (($tag['#access'] ?? TRUE) === TRUE && (empty($tag['#noscript']) || $key === 'batch_progress_meta_refresh')) {
        $this->add($tag['#tag'] ?? '', $tag['#attributes'] ?? []);
      }
    }
    foreach ($attached['html_head_link'] ?? [] as [$attributes]) {
      $this->add('link', $attributes);
    }
    foreach ($attached['feed'] ?? [] as $feed) {
      $kind = ['rel' => 'alternate', 'type' => 'application/rss+xml'];
      $this->add('link', $kind + ['href' => $feed[0], 'title' => $feed[1] ?? '']);
    }
    $this->links = array_values(array_unique($this->links, SORT_REGULAR));
  }

  /**
   * Adds one tag.
   */
  private function add(string $tag, mixed $given): void {
    $is_text = fn (mixed $value) => is_string($value) || is_numeric($value) || $value instanceof \Stringable;
    $attributes = array_map(strval(...), array_filter(is_array($given) ? $given : [], $is_text));
    if ($tag === 'link' && isset($attributes['href']) && ($attributes['rel'] ?? '') !== 'stylesheet') {
      $this->links[] = ['href' => UrlHelper::stripDangerousProtocols($attributes['href'])] + $attributes;
    }
    elseif ($tag === 'meta' && strcasecmp($attributes['http-equiv'] ?? '', 'refresh') === 0) {
      $this->refresh = preg_match('/^0; *url=(.+)/i', $attributes['content'] ?? '', $match) ? $match[1] : NULL;
    }
    elseif ($tag === 'meta' && isset($attributes['content']) && !isset($attributes['http-equiv'])) {
      $this->meta[] = $attributes;
    }
  }

}
