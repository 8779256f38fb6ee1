<?php

declare(strict_types=1);

namespace Drupal\render_array_test\Controller;

use Drupal\Core\Render\Markup;
use Drupal\Core\Security\Attribute\TrustedCallback;
use Drupal\render_array_test\Form\SecretsForm;

/**
 * Pages that are rendered in unusual ways.
 */
final class Pages {

  public function content(): array {
    return [
      'card' => [
        '#type' => 'component',
        '#component' => 'render_array_test:card',
        '#props' => ['heading' => 'Pears', 'tags' => ['ripe', 'green'], 'undeclared' => 'SECRET'],
        '#slots' => ['body' => ['#markup' => '<p>In <em>season</em>.</p>']],
      ],
      'quote' => [
        '#theme' => 'render_array_test_quote',
        '#quote' => 'Less is more.',
        '#author' => 'Anon',
        '#note' => 'SECRET',
      ],
      'script' => [
        '#markup' => Markup::create('<script>window.ran = true</script><img src="/none" onerror="window.ran = true">'
          . '<a href="javascript:window.ran = true">Run</a><svg viewBox="0 0 9 9"><circle r="4"/></svg>'
          . '<p style="color: green">Green</p>'),
      ],
      // Markers that a module escapes, cuts short or strips.
      'mangled' => ['#pre_render' => [[self::class, 'mangle']]],
    ];
  }

  #[TrustedCallback]
  public static function mangle(): array {
    $build = ['#type' => 'container', '#markup' => 'Inner'];
    $html = (string) \Drupal::service('renderer')->render($build);
    return [
      ['#plain_text' => $html],
      ['#markup' => Markup::create('<p>' . substr($html, 0, 45) . '</p>')],
      ['#markup' => Markup::create('<p title="' . htmlspecialchars($html) . '">' . strip_tags($html) . '</p>')],
    ];
  }

  /**
   * Its form is built, and submitted, in the middle of rendering.
   */
  public function lateForm(): array {
    return ['form' => ['#lazy_builder' => [self::class . '::buildForm', []]]];
  }

  /**
   * Its form is HTML before the page is rendered.
   */
  public function earlyForm(): array {
    $form = self::buildForm();
    return ['#markup' => \Drupal::service('renderer')->renderInIsolation($form), '#cache' => ['max-age' => 0]];
  }

  #[TrustedCallback]
  public static function buildForm(): array {
    return \Drupal::formBuilder()->getForm(SecretsForm::class);
  }

}
