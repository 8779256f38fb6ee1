<?php

/**
 * @file
 * The Umami demo, in English and Spanish, with its errors beside their fields.
 */

declare(strict_types=1);

Drupal::service('module_installer')->install(['inline_form_errors']);
