<?php

declare(strict_types=1);

namespace Drupal\render_array\Capture;

use Drupal\Component\Utility\Html;
use Drupal\Core\Template\Attribute;
use Drupal\Core\Template\TwigEnvironment;
use Drupal\Core\Template\TwigExtension;
use Symfony\Component\DependencyInjection\Attribute\Autowire;

/**
 * Prints a template's variable as Twig would, so nothing else is ever sent.
 */
final class Printer {

  public function __construct(
    #[Autowire(service: 'twig')]
    private readonly TwigEnvironment $twig,
    #[Autowire(service: 'twig.extension')]
    private readonly TwigExtension $extension,
    private readonly Markers $markers,
  ) {
  }

  /**
   * The HTML that "{{ value }}" prints.
   */
  public function html(mixed $value): string {
    return match (TRUE) {
      is_string($value) => Html::escape($value),
      $value === NULL => '',
      $value instanceof Attribute => (string) $value,
      default => (string) $this->extension->escapeFilter($this->twig, $value, 'html', NULL, TRUE),
    };
  }

  /**
   * The text that a visitor reads where the value is printed.
   */
  public function text(mixed $value): string {
    if (is_string($value) || is_int($value)) {
      return $this->markers->strip((string) $value);
    }
    return trim(Html::decodeEntities(strip_tags($this->markers->strip($this->html($value)))));
  }

  /**
   * The text that a browser reads in a textarea or in an attribute.
   */
  public function literal(mixed $value): string {
    return $this->markers->strip(is_scalar($value) ? (string) $value : Html::decodeEntities($this->html($value)));
  }

}
