import { isDenied } from '../array/children';
import { copyArray } from '../array/copyArray';
import { getPath } from '../array/paths';
import { type PhpMap, isPhpArray } from '../array/php';
import type { CacheEntry } from '../contracts/RenderCache';
import type { RenderContext } from '../contracts/RenderContext';
import { cacheIds } from './cacheId';
import { ownContexts, outputOf, redirectOf } from './entries';
import { contentCache } from './lazyCache';

/** Fetches the entries that rendering an array will ask for. It looks below an element only if that one is a miss. */
export async function loadEntries(
  array: unknown,
  context: RenderContext,
  fetchEntry: (id: string) => Promise<CacheEntry | undefined>,
): Promise<void> {
  async function isStored(element: PhpMap): Promise<boolean> {
    const idFor = cacheIds(element, '', context);
    for (let contexts: string[] | undefined = ownContexts(element), id; contexts && (id = idFor?.(contexts));) {
      const entry = await fetchEntry(id);
      if (outputOf(entry)) return true;
      contexts = redirectOf(entry, contexts);
    }
    return false;
  }

  async function load(element: PhpMap): Promise<void> {
    if (element['#lazy_builder'])
      await Promise.all([element, { '#cache': contentCache(element['#cache']) }].map(isStored));
    else if (!(await isStored(element))) await Promise.all(Object.values(element).flatMap(keyedIn).map(load));
  }

  await Promise.all(keyedIn(copyArray(array, context.limits)).map(load));
}

/** The outermost elements that have `#cache.keys`. Properties can hold elements too, as a table's rows do. */
function keyedIn(value: unknown): PhpMap[] {
  if (!isPhpArray(value) || isDenied(value)) return [];
  return getPath(value, ['#cache', 'keys']) ? [value] : Object.values(value).flatMap(keyedIn);
}
