<?php

declare(strict_types=1);

namespace Drupal\render_array\Theme;

use Drupal\Component\Render\MarkupInterface;
use Drupal\Core\Render\Markup;
use Drupal\Core\Theme\Registry;
use Drupal\Core\Theme\ThemeEngineInterface;
use Drupal\render_array\Capture\CaptureSwitch;
use Drupal\render_array\Capture\ContentCapture;
use Drupal\render_array\Capture\FormCapture;
use Drupal\render_array\Capture\PageCapture;
use Symfony\Component\DependencyInjection\Attribute\Autowire;

/**
 * Steps in after a template's preprocess, while the reply is rendered.
 *
 * Standing before Twig, it sees every module's variant of a hook, with no
 * template of its own. At all other times it only passes the call on.
 */
final class CapturingThemeEngine implements ThemeEngineInterface {

  /**
   * Base hooks, by the name that was asked for.
   *
   * @var array<string, string>
   */
  private array $baseHooks = [];

  public function __construct(
    private readonly ThemeEngineInterface $inner,
    private readonly CaptureSwitch $capture,
    private readonly FormCapture $forms,
    private readonly ContentCapture $content,
    private readonly PageCapture $page,
    #[Autowire(service: 'theme.registry')]
    private readonly Registry $registry,
  ) {
  }

  /**
   * {@inheritdoc}
   *
   * @param array<mixed> $existing
   *   The hooks that are known so far.
   * @param string $type
   *   What kind of extension is asked.
   * @param string $theme
   *   Its name.
   * @param string $path
   *   Its folder.
   *
   * @return array<mixed>|null
   *   The hooks that it has templates for.
   */
  public function theme(array $existing, string $type, string $theme, string $path): ?array {
    return $this->inner->theme($existing, $type, $theme, $path);
  }

  /**
   * {@inheritdoc}
   *
   * @param string $template_file
   *   The template, without its extension.
   * @param array<string, mixed> $variables
   *   Its variables.
   */
  public function renderTemplate(string $template_file, array $variables): string|MarkupInterface {
    if (!$this->capture->isOn() || !isset($variables['theme_hook_original'])) {
      return $this->inner->renderTemplate($template_file, $variables);
    }
    $template = fn (array $variables) => $this->inner->renderTemplate($template_file, $variables);
    $hook = $this->baseHooks[$variables['theme_hook_original']] ??= $this->baseHook($variables['theme_hook_original']);
    return Markup::create(match (TRUE) {
      $this->forms->handles($hook, $template_file) => $this->forms->capture($hook, $variables),
      $this->content->handles($hook) => $this->content->capture($hook, $variables, $template),
      $hook === 'html' => $this->page->html($variables),
      $hook === 'page' => $this->page->page($variables),
      $hook === 'status_messages' => $this->page->messages($variables),
      default => $template($variables),
    });
  }

  /**
   * The hook that a name such as "input__textfield" or a layout's stands for.
   */
  private function baseHook(string $name): string {
    $registry = $this->registry->getRuntime();
    while (!$registry->has($name) && $end = strrpos($name, '__')) {
      $name = substr($name, 0, $end);
    }
    return $registry->get($name)['base hook'] ?? $name;
  }

}
