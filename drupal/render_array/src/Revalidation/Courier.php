<?php

declare(strict_types=1);

namespace Drupal\render_array\Revalidation;

use Drupal\Component\Datetime\TimeInterface;
use Drupal\Core\Logger\LoggerChannelFactoryInterface;
use Drupal\Core\Queue\QueueFactory;
use Drupal\Core\Site\Settings;
use GuzzleHttp\ClientInterface;
use GuzzleHttp\Exception\GuzzleException;

/**
 * Tells the front ends which cache tags have changed, by a signed call.
 *
 * Tags stay in a queue until every front end has taken them. What fails is
 * tried again at once, then with the next change, and on each cron run.
 */
final class Courier {

  /**
   * In settings.php: ['urls' => […], 'secret' => …].
   */
  public const string SETTING = 'render_array_revalidation';

  public const string QUEUE = 'render_array_revalidation';

  /**
   * The pause before each try, in milliseconds.
   */
  private const array PAUSES = [0, 250, 1000];

  public function __construct(
    private readonly QueueFactory $queues,
    private readonly ClientInterface $httpClient,
    private readonly TimeInterface $time,
    private readonly LoggerChannelFactoryInterface $loggers,
  ) {
  }

  /**
   * Sends these tags, and any that are still waiting.
   *
   * @param list<string> $tags
   *   Tags that were just invalidated.
   */
  public function deliver(array $tags = []): void {
    $queue = $this->queues->get(self::QUEUE, TRUE);
    if ($tags) {
      $queue->createItem($tags);
    }
    $items = [];
    while (is_object($item = $queue->claimItem(60))) {
      $items[] = $item;
    }
    $waiting = array_values(array_unique(array_merge(...array_column($items, 'data'))));
    $failed = array_filter(
      $waiting ? (array) (Settings::get(self::SETTING)['urls'] ?? []) : [],
      fn (string $url) => !$this->send($url, $waiting),
    );
    // As one item, so that the queue stays small while a front end is down.
    if ($failed) {
      $queue->createItem($waiting);
    }
    array_map($queue->deleteItem(...), $items);
  }

  /**
   * Calls one front end, and tells whether it took the tags.
   *
   * @param string $url
   *   Its endpoint.
   * @param list<string> $tags
   *   The tags.
   */
  private function send(string $url, array $tags): bool {
    $secret = (string) (Settings::get(self::SETTING)['secret'] ?? '');
    $body = json_encode(['version' => 1, 'tags' => $tags], JSON_THROW_ON_ERROR | JSON_INVALID_UTF8_SUBSTITUTE);
    $cause = 'settings.php gives no secret';
    foreach ($secret === '' ? [] : self::PAUSES as $pause) {
      usleep($pause * 1000);
      $now = $this->time->getCurrentTime();
      $headers = [
        'Content-Type' => 'application/json',
        'X-Render-Array-Signature' => "t=$now,v1=" . hash_hmac('sha256', "$now.$body", $secret),
      ];
      try {
        $options = ['body' => $body, 'headers' => $headers, 'timeout' => 3, 'allow_redirects' => FALSE];
        $status = $this->httpClient->request('POST', $url, $options)->getStatusCode();
        if ($status < 300) {
          return TRUE;
        }
        $cause = "status $status";
      }
      catch (GuzzleException $error) {
        $cause = $error->getMessage();
      }
    }
    $message = '@url was not told of changed pages, and will be told later: @cause';
    $this->loggers->get('render_array')->warning($message, ['@url' => $url, '@cause' => $cause]);
    return FALSE;
  }

}
