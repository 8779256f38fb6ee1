<?php

declare(strict_types=1);

namespace Drupal\render_array\Render;

use Drupal\Core\Render\Placeholder\PlaceholderStrategyInterface;
use Drupal\render_array\ReplyRequest;

/**
 * Keeps a reply's placeholders from BigPipe, since JSON is sent in one piece.
 */
final class WholeReplyStrategy implements PlaceholderStrategyInterface {

  public function __construct(private readonly ReplyRequest $replyRequest) {
  }

  /**
   * {@inheritdoc}
   *
   * @param array<mixed> $placeholders
   *   Render arrays by placeholder.
   *
   * @return array<mixed>
   *   Those that are to be rendered as they are.
   */
  public function processPlaceholders(array $placeholders): array {
    return $this->replyRequest->isWanted() ? $placeholders : [];
  }

}
