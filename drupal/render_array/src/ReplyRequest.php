<?php

declare(strict_types=1);

namespace Drupal\render_array;

use Symfony\Component\HttpFoundation\RequestStack;

/**
 * Tells whether the request being served asked for a render array.
 */
final class ReplyRequest {

  /**
   * The value of the _wrapper_format query argument that asks for one.
   */
  public const string FORMAT = 'render_array';

  /**
   * The request attribute that notes it, once the argument is taken out.
   */
  public const string ATTRIBUTE = '_render_array';

  /**
   * The request attribute with the token that an outdated form should have had.
   */
  public const string NEW_TOKEN = '_render_array_new_token';

  public const string PAGE = 'page';

  public const string AJAX = 'ajax';

  public function __construct(private readonly RequestStack $requestStack) {
  }

  /**
   * Whether a render array is wanted, of a page or in Ajax commands.
   */
  public function isWanted(): bool {
    return $this->kind() !== NULL;
  }

  /**
   * Whether Ajax commands are wanted.
   */
  public function isAjax(): bool {
    return $this->kind() === self::AJAX;
  }

  /**
   * Notes that a post was refused for its token, so that it can be sent again.
   */
  public function noteOutdatedForm(string $new_token): void {
    $this->requestStack->getMainRequest()?->attributes->set(self::NEW_TOKEN, $new_token);
  }

  /**
   * Reads the note on the main request, since error pages are subrequests.
   */
  private function kind(): ?string {
    return $this->requestStack->getMainRequest()?->attributes->get(self::ATTRIBUTE);
  }

}
