import type { DrupalElement } from '../array/DrupalElement';
import type { PhpMap } from '../array/php';
import type { Options } from './Options';
import type { Rendering } from './Rendering';
import type { LazyNode, Token, Tree } from './Tree';

/** One stored entry. Its `data` is the library's own, and is JSON unless the array held functions. */
export interface CacheEntry {
  data: unknown;
  tags: readonly string[];
  /** In milliseconds since the epoch. Absent for an entry that only its tags end. */
  expires?: number;
}

/** Where a render cache keeps its entries. It is synchronous, since `normalize` is. */
export interface CacheStore {
  get(id: string): CacheEntry | undefined;
  set(id: string, entry: CacheEntry): void;
  /** Removes every entry that has one of these tags. */
  invalidateTags(tags: readonly string[]): void;
}

/** What `createRenderCache` returns. Share one between requests. */
export interface RenderCache {
  invalidateTags(tags: readonly string[]): void;
  /** @internal */
  render(element: DrupalElement, rendering: Rendering, out: Token[], render: (out: Token[]) => DrupalElement): void;
  /** @internal These two are reached through the cache, so that an application without one does not ship them. */
  cachedLazyTree(node: LazyNode, options: Options): Tree | undefined;
  /** @internal */
  withLazyCache(node: LazyNode, content: PhpMap, options: Options): PhpMap;
}
