import { createRevalidationHandler } from '@render-array/drupal/server';
import { drupal } from '../../../lib/drupal';

/** Drupal calls this after each save, with the cache tags that have changed. */
export function POST(request: Request) {
  return createRevalidationHandler({ secret: process.env.REVALIDATE_SECRET, invalidate: drupal().invalidate })(request);
}
