<?php

declare(strict_types=1);

namespace Drupal\render_array\Hook;

use Drupal\Core\Hook\Attribute\Hook;
use Drupal\Core\Render\Markup;
use Drupal\render_array\Capture\ComponentCapture;
use Drupal\render_array\Capture\Markers;

/**
 * Brings the capture to components, and keeps it out of mails.
 */
final class CaptureHooks {

  public function __construct(private readonly Markers $markers) {
  }

  /**
   * Implements hook_element_info_alter().
   *
   * @param array<string, array<mixed>> $info
   *   The defaults of each element type.
   */
  #[Hook('element_info_alter')]
  public function elementInfoAlter(array &$info): void {
    if (isset($info['component'])) {
      array_unshift($info['component']['#pre_render'], ComponentCapture::class . ':markSlots');
      $info['component']['#post_render'][] = ComponentCapture::class . ':markOutput';
    }
  }

  /**
   * Implements hook_mail_alter().
   *
   * A mail that an Ajax callback or a lazy builder sends is rendered while the
   * capture is on.
   *
   * @param array<string, mixed> $message
   *   The mail.
   */
  #[Hook('mail_alter')]
  public function mailAlter(array &$message): void {
    foreach (is_array($message['body']) ? $message['body'] : [] as $index => $part) {
      if ((is_string($part) || $part instanceof \Stringable) && $this->markers->areIn((string) $part)) {
        $clean = $this->markers->strip((string) $part);
        $message['body'][$index] = is_string($part) ? $clean : Markup::create($clean);
      }
    }
  }

}
