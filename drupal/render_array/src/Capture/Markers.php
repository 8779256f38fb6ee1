<?php

declare(strict_types=1);

namespace Drupal\render_array\Capture;

use Drupal\Core\Site\Settings;

/**
 * Writes the markers that stand around a captured template, and finds them.
 *
 * A marker is an HTML comment, so it is legal anywhere, outlives a trip through
 * the DOM, and vanishes under strip_tags(). It holds all that is known of its
 * template, so the render cache can store it. It starts with a secret made from
 * the hash salt, so content cannot imitate it, and it never leaves the server.
 */
final class Markers {

  public const string OPEN_HOOK = '(';

  public const string CLOSE_HOOK = ')';

  public const string OPEN_SLOT = '[';

  public const string CLOSE_SLOT = ']';

  /**
   * Rises when markers change their shape, so that cached ones are not read.
   */
  private const int VERSION = 1;

  private const int JSON = JSON_HEX_TAG | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE
    | JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR;

  /**
   * What each marker starts with.
   */
  private ?string $secret = NULL;

  /**
   * Marks the output of a theme hook.
   *
   * @param array<string, mixed> $properties
   *   What the reply says of it.
   * @param string $content
   *   Its slots and markup.
   * @param string $attributes
   *   Its attributes as printed. They stay outside the JSON, since a form's
   *   action and token are placeholders that are replaced by escaped HTML.
   */
  public function hook(array $properties, string $content = '', string $attributes = ''): string {
    $facts = json_encode($properties, self::JSON) . "\n" . str_replace('>', '&gt;', $attributes);
    return $this->marker(self::OPEN_HOOK . $facts) . $content . $this->marker(self::CLOSE_HOOK);
  }

  /**
   * Marks a named part of a hook's output, unless it is empty.
   */
  public function slot(string $name, string $content): string {
    return $content === '' ? '' : $this->openSlot($name) . $content . $this->closeSlot();
  }

  /**
   * The start of a slot.
   */
  public function openSlot(string $name): string {
    return $this->marker(self::OPEN_SLOT . str_replace('>', '', $name));
  }

  /**
   * The end of a slot.
   */
  public function closeSlot(): string {
    return $this->marker(self::CLOSE_SLOT);
  }

  /**
   * Whether there is any trace of a marker in a text.
   */
  public function areIn(string $text): bool {
    return str_contains($text, $this->secret());
  }

  /**
   * How many markers, or traces of one, a text has.
   */
  public function count(string $text): int {
    return substr_count($text, $this->secret());
  }

  /**
   * Splits markup at its markers.
   *
   * @return list<string>
   *   Markup at the even places, and at the odd ones what follows the
   *   secret in a marker, up to its last two hyphens.
   */
  public function split(string $html): array {
    $parts = preg_split('/<!--' . $this->secret() . '([^>]*+)(?<=--)>/', $html, flags: PREG_SPLIT_DELIM_CAPTURE);
    return $parts ?: throw new \RuntimeException('Markers could not be read: ' . preg_last_error_msg());
  }

  /**
   * Takes markers out of a text, even if they were escaped or cut short.
   */
  public function strip(string $text): string {
    if (!$this->areIn($text)) {
      return $text;
    }
    $pattern = '/(?:(?:<|&(?:amp;)*lt;)!--)?' . $this->secret() . '.*?(?:--(?:>|&(?:amp;)*gt;)|(?=<)|$)/s';
    return (string) preg_replace($pattern, '', $text);
  }

  /**
   * Names the markers' shape and secret in cache ids, without giving it away.
   */
  public function edition(): string {
    return self::VERSION . hash('crc32b', $this->secret());
  }

  /**
   * Makes one marker.
   */
  private function marker(string $inside): string {
    return '<!--' . $this->secret() . $inside . '-->';
  }

  /**
   * Makes the secret, on first use.
   */
  private function secret(): string {
    return $this->secret ??= 'ra' . substr(hash_hmac('sha256', self::class, Settings::getHashSalt()), 0, 24);
  }

}
