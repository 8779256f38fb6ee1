import { toTexts } from '../array/lists';
import { getPath } from '../array/paths';
import type { PhpMap } from '../array/php';
import type { CacheEntry } from '../contracts/RenderCache';
import type { Token } from '../contracts/Tree';

/** An element's output, as it is stored. */
export interface Output {
  tokens: Token[];
  bubbled: PhpMap;
  properties: PhpMap;
  hasPlaceholders: boolean;
  isPersonal?: boolean;
  /** Where the element stood, which is what the keys of its tokens start with. */
  path?: string;
}

/** The output that an entry holds, unless it has expired or is not one of ours. */
export function outputOf(entry: CacheEntry | undefined): Output | undefined {
  const isLive = (entry?.expires ?? Infinity) > Date.now();
  return isLive && Array.isArray(getPath(entry?.data, ['tokens'])) ? (entry!.data as Output) : undefined;
}

/** The longer list of contexts under which to look next, if that is what an entry holds. */
export function redirectOf(entry: CacheEntry | undefined, contexts: readonly string[]): string[] | undefined {
  const redirect = toTexts(getPath(entry?.data, ['redirect']));
  return redirect.length > new Set(contexts).size ? redirect : undefined;
}

export const ownContexts = (element: PhpMap) => toTexts(getPath(element, ['#cache', 'contexts']));
