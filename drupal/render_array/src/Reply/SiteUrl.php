<?php

declare(strict_types=1);

namespace Drupal\render_array\Reply;

use Symfony\Component\HttpFoundation\Request;

/**
 * Takes the site's own host out of a URL, since the front end has another.
 */
final class SiteUrl {

  /**
   * A URL of this site as its path. Any other stays as it is.
   */
  public static function relative(string $url, Request $request): string {
    $origin = $request->getSchemeAndHttpHost();
    if (!str_starts_with($url, $origin . $request->getBasePath() . '/')) {
      return $url === $origin ? '/' : $url;
    }
    // Two slashes would name a host.
    return '/' . ltrim(substr($url, strlen($origin)), '/\\');
  }

}
