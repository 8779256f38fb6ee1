import type { DrupalPageData } from '@render-array/drupal/client';
import { shared } from './shared';

// The proxy loads a page, since only it can set a status and cookies. The route renders it, a moment later.

export const PAGE_HEADER = 'x-drupal-page';

/** Long enough for `next dev` to compile the route. */
const KEPT_FOR = 5 * 60_000;
const MOST_PAGES = 1000;

const waiting = () => shared('pages', () => new Map<string, DrupalPageData>());

/** Keeps a page for a moment, under a key that nobody can guess. */
export function handOver(page: DrupalPageData): string {
  const [key, pages] = [crypto.randomUUID(), waiting()];
  pages.set(key, page);
  if (pages.size > MOST_PAGES) pages.delete(pages.keys().next().value!);
  setTimeout(() => pages.delete(key), KEPT_FOR).unref();
  return key;
}

/** Gives a page once. */
export function take(key: string | null | undefined): DrupalPageData | undefined {
  const page = waiting().get(key ?? '');
  waiting().delete(key ?? '');
  return page;
}
