services:
  _defaults:
    autowire: true
    autoconfigure: true

  # Entry: which requests are ours, and in which theme they are built.
  Drupal\render_array\ReplyRequest: ~
  Drupal\render_array\StackMiddleware\FormatMiddleware:
    autowire: false
    tags:
      # Inside the page cache, which must see the URL whole.
      - { name: http_middleware, priority: 190 }
  Drupal\render_array\Theme\ReplyThemeNegotiator:
    tags:
      - { name: theme_negotiator, priority: 2000 }
  Drupal\render_array\Cache\ThemeCacheContext:
    decorates: cache_context.theme
    arguments: ['@.inner']
  Drupal\render_array\Render\WholeReplyStrategy:
    tags:
      # Before BigPipe, and after the strategy that reads the render cache.
      - { name: placeholder_strategy, priority: 10 }
  Drupal\render_array\EventSubscriber\RepeatedPostSubscriber: ~
  Drupal\render_array\EventSubscriber\DeniedPostSubscriber: ~

  # Capture: templates print markers while the reply is rendered.
  Drupal\render_array\Capture\CaptureSwitch: ~
  Drupal\render_array\Capture\Markers: ~
  Drupal\render_array\Capture\Printer: ~
  Drupal\render_array\Capture\FormCapture: ~
  Drupal\render_array\Capture\PageCapture: ~
  Drupal\render_array\Capture\ContentHooks: ~
  Drupal\render_array\Capture\ContentCapture: ~
  Drupal\render_array\Capture\ComponentCapture: ~
  Drupal\render_array\Theme\CapturingThemeEngine:
    decorates: Drupal\Core\Template\TwigThemeEngine
    arguments: ['@.inner']
  Drupal\render_array\Form\ErrorHandler:
    decorates: form_error_handler
    arguments: ['@.inner']
  Drupal\render_array\Form\UncapturedSubmitter:
    decorates: form_submitter
    arguments: ['@.inner']
  Drupal\render_array\Form\UncapturedValidator:
    decorates: form_validator
    arguments: ['@.inner']
  Drupal\render_array\EventSubscriber\CaptureSubscriber: ~
  Drupal\render_array\EventSubscriber\PageViewSubscriber: ~

  # Reply: markers become the array.
  Drupal\render_array\Reply\MarkupReader: ~
  Drupal\render_array\Reply\Settings: ~
  Drupal\render_array\Reply\PageReply: ~
  Drupal\render_array\Reply\AjaxReply: ~
  Drupal\render_array\EventSubscriber\MaintenanceSubscriber: ~
  Drupal\render_array\EventSubscriber\ReplySubscriber: ~

  # Revalidation: a front end that caches hears which tags have changed.
  Drupal\render_array\Revalidation\Courier: ~
  Drupal\render_array\Revalidation\TagCollector:
    tags:
      - { name: cache_tags_invalidator }
      - { name: needs_destruction }
