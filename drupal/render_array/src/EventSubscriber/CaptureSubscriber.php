<?php

declare(strict_types=1);

namespace Drupal\render_array\EventSubscriber;

use Drupal\render_array\Capture\CaptureSwitch;
use Drupal\render_array\ReplyRequest;
use Symfony\Component\EventDispatcher\EventSubscriberInterface;
use Symfony\Component\HttpKernel\Event\ControllerEvent;
use Symfony\Component\HttpKernel\KernelEvents;

/**
 * Turns the capture on for each stretch in which Drupal renders the reply.
 */
final class CaptureSubscriber implements EventSubscriberInterface {

  public function __construct(private readonly ReplyRequest $replyRequest, private readonly CaptureSwitch $capture) {
  }

  /**
   * {@inheritdoc}
   */
  public static function getSubscribedEvents(): array {
    return [
      KernelEvents::CONTROLLER => 'onController',
      KernelEvents::VIEW => ['start', 1000],
      // A form's Ajax callback runs at 51. An error page's controller runs later.
      KernelEvents::EXCEPTION => [['start', 52], ['stop', 50]],
      // The dynamic page cache, at 7, must store under the contexts that it
      // looked up with. Placeholders are rendered from 5 to 0.
      KernelEvents::RESPONSE => [['stop', 1000], ['start', 6], ['stop', -1]],
    ];
  }

  /**
   * Starts early for a controller that renders Ajax commands itself.
   */
  public function onController(ControllerEvent $event): void {
    $this->capture->turn($this->replyRequest->isAjax() && !$event->getRequest()->request->has('form_id'));
  }

  /**
   * Starts the capture, if the request is ours.
   */
  public function start(): void {
    $this->capture->turn($this->replyRequest->isWanted());
  }

  /**
   * Stops the capture.
   */
  public function stop(): void {
    $this->capture->turn(FALSE);
  }

}
