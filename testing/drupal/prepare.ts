import { buildCodebase } from '../../scripts/drupal/buildCodebase.mjs';

/** Downloads Drupal once, before the test files that would each do so. */
export async function setup() {
  await buildCodebase();
}
