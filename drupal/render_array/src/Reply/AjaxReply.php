<?php

declare(strict_types=1);

namespace Drupal\render_array\Reply;

use Drupal\Core\Ajax\AjaxResponse;
use Drupal\render_array\Capture\Markers;
use Symfony\Component\HttpFoundation\Request;

/**
 * Makes the reply of an Ajax call: Drupal's commands, with arrays for HTML.
 */
final class AjaxReply {

  /**
   * Commands whose "data" is HTML. Another's is known to be by its markers.
   */
  private const array WITH_MARKUP = ['insert', 'openDialog'];

  /**
   * Commands that load or feed Drupal's own scripts and styles.
   */
  private const array DROPPED = ['add_css', 'add_js', 'settings'];

  public function __construct(
    private readonly MarkupReader $reader,
    private readonly Markers $markers,
    private readonly Settings $settings,
  ) {
  }

  /**
   * The reply for a response whose attachments are processed.
   *
   * @return array<string, mixed>
   *   The commands, and the messages and settings that were among them.
   */
  public function of(AjaxResponse $response, Request $request): array {
    // For a browser that accepts HTML, Drupal puts the JSON in a textarea.
    $json = (string) preg_replace('#^<textarea>|</textarea>$#', '', (string) $response->getContent());
    $builder = new ArrayBuilder();
    $commands = [];
    $settings = $response->getAttachments()['drupalSettings'] ?? [];
    foreach ((array) json_decode($json, TRUE, flags: JSON_THROW_ON_ERROR) as $command) {
      if (($command['command'] ?? NULL) === 'settings') {
        $settings = array_replace_recursive($settings, $command['settings']);
      }
      if (is_array($command) && !in_array($command['command'] ?? NULL, self::DROPPED, TRUE)) {
        $commands[] = $this->convert($command, $builder, $request);
      }
    }
    return [
      'commands' => $commands,
      'messages' => $builder->messages(),
      'settings' => $this->settings->filter($settings),
    ];
  }

  /**
   * Turns a command's markup into arrays.
   *
   * @param array<mixed> $command
   *   The command.
   * @param \Drupal\render_array\Reply\ArrayBuilder $builder
   *   Builds this reply's arrays.
   * @param \Symfony\Component\HttpFoundation\Request $request
   *   The request.
   *
   * @return array<mixed>
   *   The command.
   */
  private function convert(array $command, ArrayBuilder $builder, Request $request): array {
    $name = $command['command'] ?? NULL;
    $html = is_string($command['data'] ?? NULL) ? $command['data'] : '';
    if (in_array($name, self::WITH_MARKUP, TRUE) || $this->markers->areIn($html)) {
      $data = $this->reader->read($html);
      $command['data'] = NULL;
      unset($command['settings']);
    }
    if (in_array($name, ['redirect', 'setBrowserUrl'], TRUE) && is_string($command['url'] ?? NULL)) {
      $command['url'] = SiteUrl::relative($command['url'], $request);
    }
    // Other commands keep their strings, as Drupal's scripts would get them.
    array_walk_recursive($command, function (mixed &$value): void {
      $value = is_string($value) ? $this->markers->strip($value) : $value;
    });
    return isset($data) ? ['data' => ['#rendered' => TRUE] + $builder->children($data)] + $command : $command;
  }

}
