<?php

declare(strict_types=1);

namespace Drupal\render_array\Capture;

use Drupal\Core\Render\Element;
use Drupal\Core\Theme\ThemeManagerInterface;

/**
 * Captures the document: its title and language, regions and main content.
 */
final class PageCapture {

  /**
   * What Drupal puts in the page's top for its own scripts to drive.
   */
  private const array ADMIN_BARS = ['toolbar' => TRUE, 'navigation' => TRUE, 'top_bar' => TRUE];

  public function __construct(
    private readonly Markers $markers,
    private readonly Printer $printer,
    private readonly ThemeManagerInterface $themeManager,
  ) {
  }

  /**
   * Prints the marker of the hook "html".
   *
   * @param array<string, mixed> $variables
   *   Its variables.
   */
  public function html(array $variables): string {
    $page = $variables['page'];
    $titles = array_map($this->printer->text(...), $variables['head_title'] ?? []);
    $facts = [
      'hook' => 'html',
      'title' => $this->printer->text($variables['head_title']['title'] ?? ''),
      'headTitle' => implode(' | ', array_filter($titles, fn (string $title) => $title !== '')),
      'showsMessages' => (bool) ($page['#show_messages'] ?? TRUE),
    ];
    // Modules such as Metatag replace the head's title, which is not the page's.
    if (isset($page['#title'])) {
      $title = is_string($page['#title']) ? ['#markup' => $page['#title']] : $page['#title'];
      $facts['title'] = $this->printer->text($title);
    }
    $content = $this->region('page_top', array_diff_key($variables['page_top'] ?? [], self::ADMIN_BARS))
      . $this->printer->html($page)
      . $this->region('page_bottom', $variables['page_bottom'] ?? []);
    return $this->markers->hook($facts, $content, $this->printer->html($variables['html_attributes']));
  }

  /**
   * Prints the main content and each region of the hook "page", in slots.
   *
   * @param array<string, mixed> $variables
   *   Its variables.
   */
  public function page(array $variables): string {
    $page = $variables['page'];
    $content = $page['content'] ?? [];
    // Where the block module's variant, and the one without it, put the content.
    $key = isset($content['system_main']) ? 'system_main' : 'main_content';
    if (isset($content[$key])) {
      $main = $content[$key];
      unset($content[$key], $content['messages'], $content['page_title']);
      $page['content'] = Element::children($content) ? $content : [];
    }
    else {
      $main = array_diff_key($content, ['#region' => TRUE]);
      $main['#theme_wrappers'] = array_diff($content['#theme_wrappers'] ?? [], ['region']);
      unset($page['content']);
    }
    if (($page['header']['#type'] ?? NULL) === 'page_title') {
      unset($page['header']);
    }

    $output = $this->markers->slot('#main', $this->printer->html($main));
    foreach ($this->themeManager->getActiveTheme()->getRegions() as $region) {
      $output .= $this->region($region, $page[$region] ?? []);
    }
    return $output;
  }

  /**
   * Prints the marker of the hook "status_messages".
   *
   * @param array<string, mixed> $variables
   *   Its variables.
   */
  public function messages(array $variables): string {
    $messages = [];
    foreach ($variables['message_list'] ?? [] as $type => $list) {
      foreach ($list as $message) {
        $messages[] = $this->message((string) $type, $message);
      }
    }
    return $messages ? $this->markers->hook(['hook' => 'status_messages', 'messages' => $messages]) : '';
  }

  /**
   * One message, as the reply lists it.
   *
   * @return array{type: string, markup: string}
   *   Its type and its HTML.
   */
  public function message(string $type, mixed $message): array {
    return ['type' => $type, 'markup' => $this->markers->strip($this->printer->html($message))];
  }

  /**
   * Prints a region in a slot, unless it is blank.
   */
  private function region(string $name, mixed $build): string {
    return $this->markers->slot("#$name", trim($this->printer->html($build)));
  }

}
