<?php

/**
 * @file
 * Makes the standard profile into the site that the journeys expect.
 */

declare(strict_types=1);

use Drupal\field\Entity\FieldConfig;
use Drupal\field\Entity\FieldStorageConfig;
use Drupal\node\Entity\Node;
use Drupal\taxonomy\Entity\Term;
use Drupal\user\Entity\User;

$installer = Drupal::service('module_installer');
// Without the editor, the same steps type into Drupal's own page and into ours.
$installer->uninstall(['ckeditor5']);
$installer->install([
  'form_test', 'ajax_forms_test', 'ajax_test', 'batch_test', 'file_module_test', 'contact', 'inline_form_errors',
]);

Drupal::configFactory()->getEditable('user.settings')->set('register', 'visitors')->set('verify_mail', FALSE)->save();
user_role_grant_permissions('anonymous', ['access site-wide contact form']);
Drupal::entityTypeManager()->getStorage('contact_form')
  ->create(['id' => 'help', 'label' => 'Help', 'recipients' => ['desk@example.com']])
  ->set('message', 'We have your question.')
  ->save();

$field = ['entity_type' => 'node', 'field_name' => 'field_steps'];
FieldStorageConfig::create($field + ['type' => 'string', 'cardinality' => -1])->save();
FieldConfig::create($field + ['bundle' => 'page', 'label' => 'Steps'])->save();
Drupal::service('entity_display.repository')->getFormDisplay('node', 'page')->setComponent('field_steps')->save();

User::create(['name' => 'member', 'mail' => 'member@example.com', 'pass' => 'member', 'status' => 1])->save();
foreach (['Apples', 'Pears', 'Plums'] as $name) {
  Term::create(['vid' => 'tags', 'name' => $name])->save();
}
foreach (range(1, 12) as $number) {
  Node::create([
    'type' => 'article',
    'title' => "Story $number",
    'body' => ['value' => "<p>Text of story $number.</p>", 'format' => 'basic_html'],
    'uid' => 1,
    'created' => 1700000000 + $number,
    'promote' => 1,
  ])->save();
}
Node::create(['type' => 'page', 'title' => 'Unpublished plan', 'status' => 0, 'uid' => 1])->save();
Drupal::service('router.builder')->rebuild();
