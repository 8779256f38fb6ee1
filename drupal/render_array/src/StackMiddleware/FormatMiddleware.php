<?php

declare(strict_types=1);

namespace Drupal\render_array\StackMiddleware;

use Drupal\Core\EventSubscriber\MainContentViewSubscriber;
use Drupal\render_array\ReplyRequest;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\HttpKernel\HttpKernelInterface;

/**
 * Notes our wrapper format, and takes it out of the request.
 *
 * Left in, it would be copied to pagers, sort links and redirects. A format of
 * Drupal's may follow ours, as in "render_array.drupal_modal". That one stays,
 * so Drupal answers with the Ajax commands that it always would.
 */
final class FormatMiddleware implements HttpKernelInterface {

  private const string ARGUMENT = MainContentViewSubscriber::WRAPPER_FORMAT;

  public function __construct(private readonly HttpKernelInterface $httpKernel) {
  }

  /**
   * {@inheritdoc}
   */
  public function handle(Request $request, int $type = self::MAIN_REQUEST, bool $catch = TRUE): Response {
    $format = $request->query->all()[self::ARGUMENT] ?? NULL;
    if ($type === self::MAIN_REQUEST && is_string($format)) {
      [$outer, $inner] = explode('.', $format, 2) + [1 => ''];
      if ($outer === ReplyRequest::FORMAT) {
        $request = self::withFormat($request, $inner);
        $request->attributes->set(ReplyRequest::ATTRIBUTE, $inner === '' ? ReplyRequest::PAGE : ReplyRequest::AJAX);
      }
    }
    return $this->httpKernel->handle($request, $type, $catch);
  }

  /**
   * Copies a request, with another wrapper format or none.
   */
  private static function withFormat(Request $request, string $format): Request {
    $query = array_diff_key($request->query->all(), [self::ARGUMENT => TRUE]);
    [$path, $arguments] = explode('?', $request->getRequestUri(), 2) + [1 => ''];
    $pairs = array_filter(
      explode('&', $arguments),
      fn (string $pair) => urldecode(explode('=', $pair)[0]) !== self::ARGUMENT,
    );
    if ($format !== '') {
      $query[self::ARGUMENT] = $format;
      $pairs[] = self::ARGUMENT . '=' . rawurlencode($format);
    }
    $arguments = implode('&', $pairs);
    $server = ['QUERY_STRING' => $arguments, 'REQUEST_URI' => $arguments === '' ? $path : "$path?$arguments"];
    return $request->duplicate(query: $query, server: $server + $request->server->all());
  }

}
