render_array_test.secrets:
  path: /test/secrets
  defaults: { _form: Drupal\render_array_test\Form\SecretsForm, _title: Secrets }
  requirements: { _access: 'TRUE' }
render_array_test.widgets:
  path: /test/widgets
  defaults: { _form: Drupal\render_array_test\Form\WidgetsForm, _title: Widgets }
  requirements: { _access: 'TRUE' }
render_array_test.large:
  path: /test/large/{count}
  defaults: { _form: Drupal\render_array_test\Form\LargeForm, _title: Large }
  requirements: { _access: 'TRUE' }
render_array_test.content:
  path: /test/content
  defaults: { _controller: Drupal\render_array_test\Controller\Pages::content, _title: Content }
  requirements: { _access: 'TRUE' }
render_array_test.late_form:
  path: /test/late-form
  defaults: { _controller: Drupal\render_array_test\Controller\Pages::lateForm, _title: Late form }
  requirements: { _access: 'TRUE' }
render_array_test.early_form:
  path: /test/early-form
  defaults: { _controller: Drupal\render_array_test\Controller\Pages::earlyForm, _title: Early form }
  requirements: { _access: 'TRUE' }
