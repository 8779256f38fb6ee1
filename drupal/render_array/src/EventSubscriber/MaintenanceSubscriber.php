<?php

declare(strict_types=1);

namespace Drupal\render_array\EventSubscriber;

use Drupal\Core\Site\MaintenanceModeEvents;
use Drupal\Core\Site\MaintenanceModeInterface;
use Drupal\Core\StringTranslation\TranslatableMarkup;
use Drupal\render_array\Reply\PageReply;
use Drupal\render_array\Reply\ReplyResponse;
use Drupal\render_array\ReplyRequest;
use Symfony\Component\DependencyInjection\Attribute\AutowireServiceClosure;
use Symfony\Component\EventDispatcher\EventSubscriberInterface;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\HttpKernel\Event\RequestEvent;

/**
 * Says in a reply that the site is under maintenance.
 */
final class MaintenanceSubscriber implements EventSubscriberInterface {

  /**
   * Constructs the subscriber.
   *
   * @param \Drupal\render_array\ReplyRequest $replyRequest
   *   Tells our requests from others.
   * @param \Drupal\Core\Site\MaintenanceModeInterface $maintenanceMode
   *   Has the site's message.
   * @param \Closure(): PageReply $pageReply
   *   Gives the maker of replies.
   */
  public function __construct(
    private readonly ReplyRequest $replyRequest,
    private readonly MaintenanceModeInterface $maintenanceMode,
    #[AutowireServiceClosure(PageReply::class)]
    private readonly \Closure $pageReply,
  ) {
  }

  /**
   * {@inheritdoc}
   */
  public static function getSubscribedEvents(): array {
    // The user module logs the visitor out at -900, and core answers at -1000.
    return [MaintenanceModeEvents::MAINTENANCE_MODE_REQUEST => [['onPost', -899], ['onRequest', -999]]];
  }

  /**
   * Refuses a post and keeps its session, so that it can be sent again later.
   */
  public function onPost(RequestEvent $event): void {
    if (!$event->getRequest()->isMethodCacheable()) {
      $this->onRequest($event);
    }
  }

  /**
   * Answers with the maintenance message.
   */
  public function onRequest(RequestEvent $event): void {
    if ($this->replyRequest->isWanted()) {
      $title = new TranslatableMarkup('Site under maintenance');
      $content = ['#markup' => $this->maintenanceMode->getSiteMaintenanceMessage()];
      $reply = ($this->pageReply)()->bare((string) $title, $content);
      $response = new Response(status: Response::HTTP_SERVICE_UNAVAILABLE);
      $event->setResponse(ReplyResponse::replacing($response, $event->getRequest(), $reply));
    }
  }

}
