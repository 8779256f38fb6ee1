import { toTexts } from '../array/lists';
import { getPath } from '../array/paths';
import type { PhpMap } from '../array/php';
import type { Options } from '../contracts/Options';
import type { LazyNode, Tree } from '../contracts/Tree';
import { isForm } from '../form/findForms';
import { normalize } from '../render/normalize';

/** A placeholder's content from the render cache, so that its builder need not run. */
export function cachedLazyTree(node: LazyNode, options: Options): Tree | undefined {
  if (node.pending) return undefined;
  let isMiss = false;
  const onMiss = () => ((isMiss = true), { '#cache': { 'max-age': 0 } });
  const tree = normalize({ '#cache': contentCache(node.cache), '#pre_render': [onMiss] }, options);
  return isMiss ? undefined : tree;
}

/** A builder's result under its placeholder's `#cache`. */
export function withLazyCache(node: LazyNode, content: PhpMap, options: Options): PhpMap {
  const isCached = toTexts(getPath(node.cache, ['keys'])).length > 0 && !isForm(content, options);
  return isCached ? { '#cache': contentCache(node.cache), content } : content;
}

/** Under the plain keys stands the placeholder itself. */
export function contentCache(cache: unknown): PhpMap {
  const keys = toTexts(getPath(cache, ['keys']));
  return { ...(cache as PhpMap), keys: keys.length > 0 ? [...keys, '#content'] : [] };
}
