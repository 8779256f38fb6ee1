import { fileURLToPath } from 'node:url';

const at = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const MODULE = at('drupal/render_array');
export const SITE_SOURCE = at('drupal/site');
/** What is downloaded and built. Every tool already leaves `node_modules` alone. */
export const CACHE = at('node_modules/.cache/drupal');
