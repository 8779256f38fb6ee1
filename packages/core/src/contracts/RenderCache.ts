import type { DrupalElement } from '../array/DrupalElement';
import type { PhpMap } from '../array/php';
import type { Options } from './Options';
import type { RenderArrayInput } from './RenderElement';
import type { Rendering } from './Rendering';
import type { Token, LazyNode, Tree } from './Tree';

/** One stored entry. All of it survives JSON. Its `data` is the library's own. */
export interface CacheEntry {
  data: unknown;
  tags: readonly string[];
  /** In milliseconds since the epoch. Absent for an entry that only its tags end. */
  expires?: number;
  /** When the work that made it began. A store can tell by this that a tag ended while the entry was on its way. */
  created?: number;
}

/** Where a render cache keeps its entries. */
export interface CacheStore {
  get(id: string): CacheEntry | undefined;
  set(id: string, entry: CacheEntry): void;
  /** Ends every entry that has one of these tags. */
  invalidateTags(tags: readonly string[]): void;
}

/** A store on a network, such as Redis. Its entries are fetched by `cache.load`, since rendering cannot wait. */
export interface AsyncCacheStore {
  get(id: string): PromiseLike<CacheEntry | null | undefined>;
  set(id: string, entry: CacheEntry): PromiseLike<unknown>;
  invalidateTags(tags: readonly string[]): PromiseLike<unknown>;
}

/** What `createRenderCache` returns. Share one between requests. */
export interface RenderCache {
  /** With an asynchronous store, await it: it rejects if the entries could not be ended. */
  invalidateTags(tags: readonly string[]): void | Promise<void>;
  /**
   * Fetches the entries that this array needs, and gives the `cache` option for this one request. Give it the options
   * that the array will be rendered with. It never rejects for the store's sake: what is not fetched is rendered.
   */
  load(array: RenderArrayInput, options?: Options): Promise<RenderCache>;
  /** Resolves when the writes that are under way have ended, for a server that stops after each response. */
  flush(): Promise<void>;
  /** @internal */
  render(element: DrupalElement, rendering: Rendering, out: Token[], render: (out: Token[]) => DrupalElement): void;
  /** @internal These two are reached through the cache, so that an application without one does not ship them. */
  cachedLazyTree(node: LazyNode, options: Options): Tree | undefined;
  /** @internal */
  withLazyCache(node: LazyNode, content: PhpMap, options: Options): PhpMap;
}
