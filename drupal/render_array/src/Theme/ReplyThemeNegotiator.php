<?php

declare(strict_types=1);

namespace Drupal\render_array\Theme;

use Drupal\Core\Routing\RouteMatchInterface;
use Drupal\Core\Theme\ThemeNegotiatorInterface;
use Drupal\render_array\ReplyRequest;

/**
 * Builds every reply in the module's own theme, which changes no markup.
 */
final class ReplyThemeNegotiator implements ThemeNegotiatorInterface {

  public const string THEME = 'render_array_theme';

  public function __construct(private readonly ReplyRequest $replyRequest) {
  }

  /**
   * {@inheritdoc}
   */
  public function applies(RouteMatchInterface $route_match): bool {
    return $this->replyRequest->isWanted();
  }

  /**
   * {@inheritdoc}
   */
  public function determineActiveTheme(RouteMatchInterface $route_match): string {
    return self::THEME;
  }

}
