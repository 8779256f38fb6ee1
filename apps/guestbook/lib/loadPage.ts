import { cacheTags, normalize } from '@render-array/core';
import { cacheTag } from 'next/cache';
import { buildPage } from './guestbook';

/** Next.js keeps the array until one of the tags that bubble up in it is updated. */
export async function loadPage() {
  'use cache';
  const array = buildPage();
  cacheTag(...cacheTags(normalize(array)));
  return array;
}
