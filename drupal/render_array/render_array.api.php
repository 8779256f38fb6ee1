<?php

/**
 * @file
 * Hooks of the Render Array module.
 */

declare(strict_types=1);

use Drupal\render_array\Capture\Printer;

/**
 * Adds theme hooks that a front end can override, or props to those there are.
 *
 * @param array<string, array<string, mixed>> $hooks
 *   Definitions by base theme hook. Each may have:
 *   - slots: Variables that the template prints, which become React nodes. A
 *     dot leads into an array, and "*" stands for each of its children.
 *   - data: A function from the template's variables to further props. Only
 *     scalars and arrays of them are sent. Everyone who may see the template
 *     gets them, so check access here, and add its cacheability in a preprocess.
 */
function hook_render_array_hooks_alter(array &$hooks): void {
  $hooks['paragraph'] = [
    'slots' => ['content.*'],
    'data' => fn (array $variables, Printer $printer) => ['bundle' => $variables['paragraph']->bundle()],
  ];
}

/**
 * Passes more of drupalSettings on to the front end.
 *
 * @param list<string> $keys
 *   The top-level keys that a reply's "settings" may have.
 */
function hook_render_array_settings_alter(array &$keys): void {
  $keys[] = 'my_module';
}
