<?php

declare(strict_types=1);

namespace Drupal\render_array\Reply;

use Drupal\Core\EventSubscriber\ActiveLinkResponseFilter;
use Drupal\Core\Language\LanguageInterface;
use Drupal\Core\Language\LanguageManagerInterface;
use Drupal\Core\Messenger\MessengerInterface;
use Drupal\Core\Path\CurrentPathStack;
use Drupal\Core\Path\PathMatcherInterface;
use Drupal\Core\Render\HtmlResponse;
use Drupal\Core\Render\RendererInterface;
use Drupal\Core\Session\AccountInterface;
use Drupal\render_array\Capture\PageCapture;
use Symfony\Component\HttpFoundation\Request;

/**
 * Makes the reply of a page.
 */
final class PageReply {

  public function __construct(
    private readonly MarkupReader $reader,
    private readonly Settings $settings,
    private readonly PageCapture $pageCapture,
    private readonly MessengerInterface $messenger,
    private readonly RendererInterface $renderer,
    private readonly LanguageManagerInterface $languageManager,
    private readonly AccountInterface $currentUser,
    private readonly CurrentPathStack $currentPath,
    private readonly PathMatcherInterface $pathMatcher,
  ) {
  }

  /**
   * The reply for a response whose placeholders are filled.
   *
   * @return array<string, mixed>|null
   *   NULL if it is a document that some controller made itself.
   */
  public function of(HtmlResponse $response, Request $request): ?array {
    $page = $this->reader->read($this->withActiveLinks((string) $response->getContent(), $request))->onlyHook();
    if (($page?->facts['hook'] ?? NULL) !== 'html') {
      return NULL;
    }
    $builder = new ArrayBuilder();
    $regions = [];
    foreach ($page->slots as $name => $slot) {
      if ($children = $builder->children($slot)) {
        $regions[substr($name, 1)] = ['#rendered' => TRUE] + $children;
      }
    }
    $attached = $response->getAttachments();
    $head = new Head($attached);
    $html = (array) Attributes::parse($page->attributes);
    $cache = $response->getCacheableMetadata();

    return array_filter([
      'title' => $page->facts['title'],
      'messages' => $builder->messages($page->facts['showsMessages'] ? $this->drainMessages() : []),
      'cache' => [
        'tags' => array_values($cache->getCacheTags()),
        'contexts' => array_values($cache->getCacheContexts()),
        'maxAge' => $cache->getCacheMaxAge(),
      ],
      'language' => ['code' => $html['lang'] ?? 'en', 'direction' => $html['dir'] ?? 'ltr'],
      'head' => ['title' => $page->facts['headTitle'], 'meta' => $head->meta, 'links' => $head->links],
      'refresh' => $head->refresh === NULL ? NULL : SiteUrl::relative($head->refresh, $request),
      'settings' => $this->settings->filter($attached['drupalSettings'] ?? []),
      'content' => $regions['main'] ?? ['#rendered' => TRUE],
      'regions' => (object) array_diff_key($regions, ['main' => TRUE]),
    ], fn (mixed $value) => $value !== NULL);
  }

  /**
   * The reply of a page that has nothing but a title and some markup.
   *
   * @param string $title
   *   Plain text.
   * @param array<mixed> $build
   *   A render array.
   *
   * @return array<string, mixed>
   *   The reply.
   */
  public function bare(string $title, array $build): array {
    $language = $this->languageManager->getCurrentLanguage();
    return [
      'title' => $title,
      'messages' => [],
      'cache' => ['tags' => [], 'contexts' => [], 'maxAge' => 0],
      'language' => ['code' => $language->getId(), 'direction' => $language->getDirection()],
      'head' => ['title' => $title, 'meta' => [], 'links' => []],
      'settings' => new \stdClass(),
      'content' => ['#rendered' => TRUE, '~1' => ['#markup' => (string) $this->renderer->renderInIsolation($build)]],
      'regions' => new \stdClass(),
    ];
  }

  /**
   * Takes the messages from the session, so that each shows once.
   *
   * @return list<array{type: string, markup: string}>
   *   Messages.
   */
  private function drainMessages(): array {
    $messages = [];
    foreach ($this->messenger->deleteAll() as $type => $list) {
      foreach ((array) $list as $message) {
        $messages[] = $this->pageCapture->message((string) $type, $message);
      }
    }
    return $messages;
  }

  /**
   * Marks links to this page, which Drupal leaves to a script once logged in.
   */
  private function withActiveLinks(string $html, Request $request): string {
    if ($this->currentUser->isAnonymous()) {
      return $html;
    }
    return ActiveLinkResponseFilter::setLinkActiveClass(
      $html,
      ltrim($this->currentPath->getPath(), '/'),
      $this->pathMatcher->isFrontPage(),
      $this->languageManager->getCurrentLanguage(LanguageInterface::TYPE_URL)->getId(),
      $request->query->all(),
    );
  }

}
