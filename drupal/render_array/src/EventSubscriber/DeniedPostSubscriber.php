<?php

declare(strict_types=1);

namespace Drupal\render_array\EventSubscriber;

use Drupal\Core\Session\AccountInterface;
use Drupal\render_array\ReplyRequest;
use Symfony\Component\EventDispatcher\EventSubscriberInterface;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\HttpKernel\Event\ExceptionEvent;
use Symfony\Component\HttpKernel\Event\ResponseEvent;
use Symfony\Component\HttpKernel\Exception\AccessDeniedHttpException;
use Symfony\Component\HttpKernel\KernelEvents;

/**
 * Keeps a post that is denied from looking like one that was saved.
 *
 * Many sites send a visitor who is denied to the login form. To a front end, a
 * redirect after a post means success, and it would leave what was typed.
 */
final class DeniedPostSubscriber implements EventSubscriberInterface {

  private const string ATTRIBUTE = '_render_array_denied';

  public function __construct(
    private readonly ReplyRequest $replyRequest,
    private readonly AccountInterface $currentUser,
  ) {
  }

  /**
   * {@inheritdoc}
   */
  public static function getSubscribedEvents(): array {
    return [KernelEvents::EXCEPTION => ['onException', 1000], KernelEvents::RESPONSE => ['onResponse', -999]];
  }

  /**
   * Notes that a visitor who has no session, or has lost it, was denied a post.
   */
  public function onException(ExceptionEvent $event): void {
    $request = $event->getRequest();
    $is_denied_post = $event->getThrowable() instanceof AccessDeniedHttpException && !$request->isMethodCacheable();
    if ($is_denied_post && $this->replyRequest->isWanted() && $this->currentUser->isAnonymous()) {
      $request->attributes->set(self::ATTRIBUTE, TRUE);
    }
  }

  /**
   * Answers with the denial in place of a redirect.
   */
  public function onResponse(ResponseEvent $event): void {
    if ($event->getRequest()->attributes->has(self::ATTRIBUTE) && $event->getResponse()->isRedirect()) {
      $event->setResponse(new Response('Access denied.', Response::HTTP_FORBIDDEN, ['Content-Type' => 'text/plain']));
    }
  }

}
