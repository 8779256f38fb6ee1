<?php

/**
 * @file
 * The journeys' site, with menus and tabs, for the playground and the starter.
 */

declare(strict_types=1);

use Drupal\Core\Recipe\Recipe;
use Drupal\Core\Recipe\RecipeRunner;

require __DIR__ . '/journeys.php';
RecipeRunner::processRecipe(Recipe::createFromDirectory('modules/render_array/recipes/navigation'));
