<?php

declare(strict_types=1);

namespace Drupal\render_array\Reply;

use Drupal\Core\Cache\CacheableResponse;
use Drupal\Core\Cache\CacheableResponseInterface;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;

/**
 * Makes the JSON response that takes the place of Drupal's.
 */
final class ReplyResponse {

  /**
   * Rises when a client of the last version would misread a reply.
   */
  public const int VERSION = 1;

  private const int JSON = JSON_HEX_TAG | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE
    | JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR;

  /**
   * Each level of a form is two of JSON, and PHP's own limit is 512.
   */
  private const int DEPTH = 2048;

  /**
   * Answers with a reply, keeping a response's headers and cacheability.
   *
   * @param \Symfony\Component\HttpFoundation\Response $original
   *   What Drupal would have sent.
   * @param \Symfony\Component\HttpFoundation\Request $request
   *   The request.
   * @param array<string, mixed> $reply
   *   What is particular to this kind of reply.
   */
  public static function replacing(Response $original, Request $request, array $reply): Response {
    $status = $original->getStatusCode();
    $reply = ['version' => self::VERSION, 'status' => $status, 'basePath' => $request->getBaseUrl()] + $reply;
    $response = new Response();
    if ($original instanceof CacheableResponseInterface) {
      $response = (new CacheableResponse())->addCacheableDependency($original->getCacheableMetadata());
    }
    $response->headers = clone $original->headers;
    $response->headers->set('Content-Type', 'application/json');
    $response->headers->remove('Content-Length');
    // A browser's fetch() cannot read where a redirect leads.
    if (isset($reply['redirect'])) {
      $response->headers->remove('Location');
      $status = Response::HTTP_OK;
    }
    return $response->setStatusCode($status)->setContent(json_encode($reply, self::JSON, self::DEPTH));
  }

}
