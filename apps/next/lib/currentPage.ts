import { headers } from 'next/headers';
import { cache } from 'react';
import { PAGE_HEADER, take } from './handOver';

/** The page of Drupal's that this request is for. A route of your own has none. */
export const currentPage = cache(async () => {
  const key = (await headers()).get(PAGE_HEADER);
  const page = take(key);
  if (key && !page) throw new Error('The page that proxy.ts loaded is gone. Both must run in one Node process.');
  return page;
});
