<?php

/**
 * @file
 * Routes for PHP's own server. With SITE_BASE, the site is in that subdirectory.
 */

declare(strict_types=1);

$base = (string) getenv('SITE_BASE');
$path = rawurldecode(explode('?', $_SERVER['REQUEST_URI'])[0]);
if (!str_starts_with("$path/", "$base/") || str_contains($path, '..')) {
  http_response_code(404);
  exit;
}
if (is_file($_SERVER['DOCUMENT_ROOT'] . $path) && !str_ends_with($path, '.php')) {
  return FALSE;
}

$_SERVER['SCRIPT_NAME'] = $_SERVER['PHP_SELF'] = "$base/index.php";
$_SERVER['SCRIPT_FILENAME'] = getcwd() . '/index.php';
require $_SERVER['SCRIPT_FILENAME'];
