import { headers } from 'next/headers';
import { cache } from 'react';
import { PAGE_HEADER, take } from './handOver';

/** The page of Drupal's that this request is for. A route of your own has none. */
export const currentPage = cache(async () => take((await headers()).get(PAGE_HEADER)));
