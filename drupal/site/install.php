<?php

/**
 * @file
 * Installs the profile that the first argument names. Run it in the web root.
 */

declare(strict_types=1);

/**
 * Lets a PHP without GD install the standard profile.
 */
function standard_install_tasks_alter(array &$tasks): void {
  // The last two would ask another host for translations.
  unset($tasks['install_verify_requirements'], $tasks['install_import_translations']);
  unset($tasks['install_finish_translations']);
  $tasks['install_profile_modules']['function'] = 'throwaway_install_modules';
}

/**
 * Does the same for the Umami demo.
 */
function demo_umami_install_tasks_alter(array &$tasks): void {
  standard_install_tasks_alter($tasks);
}

/**
 * Adds the toolkit that needs no GD, and leaves out what calls other hosts.
 */
function throwaway_install_modules(array &$state): array {
  $modules = array_diff($state['profile_info']['install'], ['announcements_feed']);
  $state['profile_info']['install'] = ['throwaway', ...$modules];
  return install_profile_modules($state);
}

$profile = $argv[1];
// Drupal calls the hooks above only for a profile that has this file.
file_put_contents("core/profiles/$profile/$profile.profile", "<?php\n");

define('MAINTENANCE_MODE', 'install');
$loader = require getcwd() . '/autoload.php';
require getcwd() . '/core/includes/install.core.inc';

install_drupal($loader, [
  'interactive' => FALSE,
  'site_path' => 'sites/default',
  'parameters' => ['profile' => $profile, 'langcode' => 'en'],
  'forms' => [
    'install_configure_form' => [
      'site_name' => 'Drupal',
      'site_mail' => 'site@example.com',
      'account' => [
        'name' => 'admin',
        'mail' => 'admin@example.com',
        'pass' => ['pass1' => 'admin', 'pass2' => 'admin'],
      ],
      'date_default_timezone' => 'UTC',
      'enable_update_status_module' => NULL,
      'enable_update_status_emails' => NULL,
    ],
  ],
]);
