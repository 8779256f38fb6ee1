<?php

declare(strict_types=1);

namespace Drupal\render_array\Capture;

use Symfony\Component\HttpFoundation\RequestStack;

/**
 * Says whether templates print markers now.
 *
 * They do only while the reply is rendered. What a controller or a submit
 * handler renders, to mail or to store, is ordinary HTML.
 */
final class CaptureSwitch {

  /**
   * Whether markers are printed.
   */
  private bool $isOn = FALSE;

  public function __construct(private readonly RequestStack $requestStack) {
  }

  /**
   * Tells whether markers are printed.
   */
  public function isOn(): bool {
    return $this->isOn;
  }

  /**
   * Starts or stops the printing of markers.
   */
  public function turn(bool $on): void {
    $this->isOn = $on;
  }

  /**
   * Runs a posted form's handlers without markers.
   *
   * A form in a block is submitted in the middle of rendering. GET forms are
   * left alone: they store nothing, and their placeholders run interleaved in
   * fibers, which would share the pause.
   *
   * @template T
   *
   * @param callable(): T $handlers
   *   What to run.
   *
   * @return T
   *   Its result.
   */
  public function pauseFor(callable $handlers): mixed {
    $was_on = $this->isOn;
    $this->isOn = $was_on && $this->requestStack->getMainRequest()?->isMethodCacheable();
    try {
      return $handlers();
    }
    finally {
      $this->isOn = $was_on;
    }
  }

}
