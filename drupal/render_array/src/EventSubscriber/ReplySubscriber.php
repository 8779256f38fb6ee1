<?php

declare(strict_types=1);

namespace Drupal\render_array\EventSubscriber;

use Drupal\Core\Ajax\AjaxResponse;
use Drupal\Core\Render\HtmlResponse;
use Drupal\render_array\Capture\Markers;
use Drupal\render_array\Reply\AjaxReply;
use Drupal\render_array\Reply\PageReply;
use Drupal\render_array\Reply\ReplyResponse;
use Drupal\render_array\Reply\SiteUrl;
use Drupal\render_array\ReplyRequest;
use Symfony\Component\DependencyInjection\Attribute\AutowireServiceClosure;
use Symfony\Component\EventDispatcher\EventSubscriberInterface;
use Symfony\Component\HttpKernel\Event\ResponseEvent;
use Symfony\Component\HttpKernel\KernelEvents;

/**
 * Turns Drupal's finished response into the reply.
 *
 * It comes last, so caches, placeholders and redirects work as for HTML. What
 * is no page, redirect or list of commands passes through, such as a file.
 */
final class ReplySubscriber implements EventSubscriberInterface {

  /**
   * Constructs the subscriber.
   *
   * @param \Drupal\render_array\ReplyRequest $replyRequest
   *   Tells our requests from others.
   * @param \Drupal\render_array\Capture\Markers $markers
   *   Finds markers.
   * @param \Closure(): PageReply $pageReply
   *   Gives the maker of a page's reply.
   * @param \Closure(): AjaxReply $ajaxReply
   *   Gives the maker of an Ajax call's reply.
   */
  public function __construct(
    private readonly ReplyRequest $replyRequest,
    private readonly Markers $markers,
    #[AutowireServiceClosure(PageReply::class)]
    private readonly \Closure $pageReply,
    #[AutowireServiceClosure(AjaxReply::class)]
    private readonly \Closure $ajaxReply,
  ) {
  }

  /**
   * {@inheritdoc}
   */
  public static function getSubscribedEvents(): array {
    // After the cookie check, at -1000, has added its argument to a login's redirect.
    return [KernelEvents::RESPONSE => ['onResponse', -1001]];
  }

  /**
   * Replaces the response.
   */
  public function onResponse(ResponseEvent $event): void {
    if (!$event->isMainRequest() || !$this->replyRequest->isWanted()) {
      return;
    }
    [$request, $response] = [$event->getRequest(), $event->getResponse()];
    $content = (string) $response->getContent();
    $reply = match (TRUE) {
      $response->isRedirect() && $response->headers->has('Location') => [
        'redirect' => SiteUrl::relative((string) $response->headers->get('Location'), $request),
      ],
      $response instanceof AjaxResponse => ($this->ajaxReply)()->of($response, $request),
      $response instanceof HtmlResponse => ($this->pageReply)()->of($response, $request),
      default => NULL,
    };
    if ($reply !== NULL) {
      if ($request->attributes->has(ReplyRequest::NEW_TOKEN)) {
        $reply['outdated'] = ['token' => $request->attributes->get(ReplyRequest::NEW_TOKEN)];
      }
      $event->setResponse(ReplyResponse::replacing($response, $request, $reply));
    }
    elseif ($this->markers->areIn($content)) {
      $response->setContent($this->markers->strip($content));
    }
  }

}
