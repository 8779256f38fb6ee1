<?php

declare(strict_types=1);

namespace Drupal\render_array\EventSubscriber;

use Drupal\Core\Render\HtmlResponse;
use Drupal\Core\Render\MainContent\MainContentRendererInterface;
use Drupal\Core\Routing\RouteMatchInterface;
use Drupal\render_array\ReplyRequest;
use Symfony\Component\DependencyInjection\Attribute\AutowireServiceClosure;
use Symfony\Component\EventDispatcher\EventSubscriberInterface;
use Symfony\Component\HttpKernel\Event\ViewEvent;
use Symfony\Component\HttpKernel\KernelEvents;

/**
 * Renders a controller's array as a page with markers, and without assets.
 */
final class PageViewSubscriber implements EventSubscriberInterface {

  /**
   * Constructs the subscriber.
   *
   * @param \Drupal\render_array\ReplyRequest $replyRequest
   *   Tells our requests from others.
   * @param \Closure(): MainContentRendererInterface $htmlRenderer
   *   Gives Drupal's renderer of pages.
   * @param \Drupal\Core\Routing\RouteMatchInterface $routeMatch
   *   The current route.
   */
  public function __construct(
    private readonly ReplyRequest $replyRequest,
    #[AutowireServiceClosure('main_content_renderer.html')]
    private readonly \Closure $htmlRenderer,
    private readonly RouteMatchInterface $routeMatch,
  ) {
  }

  /**
   * {@inheritdoc}
   */
  public static function getSubscribedEvents(): array {
    // Before HTMX routes, at 100, get a document of their own.
    return [KernelEvents::VIEW => ['onView', 101]];
  }

  /**
   * Answers with the marked page, which the dynamic page cache can store.
   */
  public function onView(ViewEvent $event): void {
    [$request, $result] = [$event->getRequest(), $event->getControllerResult()];
    $wants_page = $this->replyRequest->isWanted() && !$this->replyRequest->isAjax();
    if (!$wants_page || !is_array($result) || $request->getRequestFormat() !== 'html') {
      return;
    }
    $response = ($this->htmlRenderer)()->renderResponse($result, $request, $this->routeMatch);
    if ($response instanceof HtmlResponse) {
      // With no place for them, Drupal does not work out scripts and styles.
      $attached = $response->getAttachments();
      unset($attached['html_response_attachment_placeholders']);
      $response->setAttachments($attached);
      // Drupal's own pages vary by this, and so must their Ajax versions.
      $response->getCacheableMetadata()->addCacheContexts(['url.query_args:_wrapper_format']);
    }
    $event->setResponse($response);
  }

}
