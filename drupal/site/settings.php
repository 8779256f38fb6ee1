<?php

/**
 * @file
 * One code base serves many throwaway sites. SITE_FOLDER says which this is.
 */

declare(strict_types=1);

$folder = getenv('SITE_FOLDER') ?: throw new RuntimeException('SITE_FOLDER must name the folder of a site.');

$databases['default']['default'] = [
  'driver' => 'sqlite',
  'namespace' => 'Drupal\\sqlite\\Driver\\Database\\sqlite',
  'autoload' => 'core/modules/sqlite/src/Driver/Database/sqlite/',
  'database' => "$folder/site.sqlite",
  'prefix' => '',
  'init_commands' => ['synchronous' => 'PRAGMA synchronous = OFF'],
];

$settings['hash_salt'] = file_get_contents("$folder/salt");
$settings['config_sync_directory'] = "$folder/sync";
$settings['file_public_path'] = 'sites/default/files/' . basename($folder);
$settings['file_private_path'] = "$folder/private";
$settings['php_storage']['twig']['directory'] = "$app_root/../twig";
$settings['extension_discovery_scan_tests'] = TRUE;
$settings['skip_permissions_hardening'] = TRUE;
$settings['trusted_host_patterns'] = ['^127\.0\.0\.1$', '^localhost$'];
$settings['reverse_proxy'] = TRUE;
$settings['reverse_proxy_addresses'] = ['127.0.0.1'];

// The site calls no other host, and sends no mail.
$settings['http_client_config']['handler'] = fn ($call, array $options) => $call->getUri()->getHost() === '127.0.0.1'
  ? \GuzzleHttp\HandlerStack::create()($call, $options)
  : throw new RuntimeException('This site calls no other host.');
$config['system.advisories']['enabled'] = FALSE;
$config['automated_cron.settings']['interval'] = 0;
$config['locale.settings']['translation']['use_source'] = 'local';
$config['system.mail']['interface']['default'] = 'test_mail_collector';
$config['system.image']['toolkit'] = 'throwaway';

if (is_file("$folder/settings.php")) {
  require "$folder/settings.php";
}
