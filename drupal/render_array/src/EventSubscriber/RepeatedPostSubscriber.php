<?php

declare(strict_types=1);

namespace Drupal\render_array\EventSubscriber;

use Drupal\Core\KeyValueStore\KeyValueExpirableFactoryInterface;
use Drupal\render_array\ReplyRequest;
use Symfony\Component\DependencyInjection\Attribute\Autowire;
use Symfony\Component\EventDispatcher\EventSubscriberInterface;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\HttpKernel\Event\RequestEvent;
use Symfony\Component\HttpKernel\KernelEvents;

/**
 * Refuses a post that has arrived before.
 *
 * A browser sends a request again, unasked, when a connection that it kept open
 * drops before the answer. The client gives each post an id to tell by.
 */
final class RepeatedPostSubscriber implements EventSubscriberInterface {

  public const string COLLECTION = 'render_array.posts';

  private const string FIELD = '_render_array_post';

  private const int SECONDS_KEPT = 600;

  public function __construct(
    private readonly ReplyRequest $replyRequest,
    #[Autowire(service: 'keyvalue.expirable')]
    private readonly KeyValueExpirableFactoryInterface $stores,
  ) {
  }

  /**
   * {@inheritdoc}
   */
  public static function getSubscribedEvents(): array {
    // After routing and access, so that a refused request stores nothing.
    return [KernelEvents::REQUEST => ['onRequest', 20]];
  }

  /**
   * Notes a post's id, or answers if it is noted already.
   */
  public function onRequest(RequestEvent $event): void {
    $posted = $event->getRequest()->request;
    if (!$event->isMainRequest() || !$this->replyRequest->isWanted() || !$posted->has(self::FIELD)) {
      return;
    }
    $id = hash('sha256', serialize($posted->all()[self::FIELD]));
    $posted->remove(self::FIELD);
    if (!$this->stores->get(self::COLLECTION)->setWithExpireIfNotExists($id, TRUE, self::SECONDS_KEPT)) {
      $message = 'This post has arrived before, and is not taken again.';
      $event->setResponse(new Response($message, Response::HTTP_CONFLICT, ['Content-Type' => 'text/plain']));
    }
  }

}
