import { isPromise } from '../array/php';
import { createContext } from '../context/createContext';
import type { Options } from '../contracts/Options';
import type { CacheStore, AsyncCacheStore, RenderCache, CacheEntry } from '../contracts/RenderCache';
import type { RenderArrayInput } from '../contracts/RenderElement';
import type { Rendering } from '../contracts/Rendering';
import { createMemoryStore } from './createMemoryStore';
import { cachedLazyTree, withLazyCache } from './lazyCache';
import { loadEntries } from './loadEntries';
import { type Entries, renderCached } from './renderCached';

export interface RenderCacheOptions {
  /** Default: one in memory. */
  store?: CacheStore | AsyncCacheStore;
  /** How many entries the default store keeps. Default: 1,000. */
  maxEntries?: number;
  /** The most milliseconds that `load` and `flush` wait for the store. Default: 250. */
  timeout?: number;
  /** Hears that the store failed or was too slow. The page is rendered all the same. Default: `console.error`. */
  onError?: (error: unknown) => void;
}

/** A cache for elements with `#cache.keys`, to give as the `cache` option. */
export function createRenderCache({
  maxEntries = 1000,
  store = createMemoryStore(maxEntries),
  timeout = 250,
  onError = console.error,
}: RenderCacheOptions = {}): RenderCache {
  const writes = new Set<Promise<unknown>>();

  function write(id: string, entry: CacheEntry): void {
    const written = (async () => store.set(id, entry))()
      .catch(onError)
      .finally(() => writes.delete(written));
    writes.add(written);
  }

  function readAtOnce(id: string, { report }: Rendering): CacheEntry | undefined {
    try {
      const entry = store.get(id);
      if (!isPromise(entry)) return entry ?? undefined;
      entry.then(undefined, onError);
      report(
        '',
        'The store is asynchronous, so nothing is found. Render with the cache that cache.load() gives.',
        '#cache',
      );
    } catch (error) {
      onError(error);
    }
    return undefined;
  }

  async function withinTimeout(work: Promise<unknown>): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise((resolve) => {
      timer = setTimeout(
        () => resolve(onError(new Error(`The cache store did not answer in ${timeout} ms.`))),
        timeout,
      );
    });
    await Promise.race([work, late]).finally(() => clearTimeout(timer));
  }

  async function load(array: RenderArrayInput, options: Options = {}): Promise<RenderCache> {
    const created = Date.now();
    const found = new Map<string, CacheEntry | undefined>();
    const fetchEntry = async (id: string) => {
      try {
        if (!found.has(id)) found.set(id, (await store.get(id)) ?? undefined);
        return found.get(id);
      } catch (error) {
        return void onError(error);
      }
    };
    await withinTimeout(loadEntries(array, createContext(options), fetchEntry));
    return cacheOn({
      read: (id) => found.get(id),
      write(id, entry) {
        found.set(id, entry);
        write(id, { ...entry, created });
      },
    });
  }

  function cacheOn(entries: Entries): RenderCache {
    return {
      invalidateTags(tags) {
        const result: unknown = store.invalidateTags(tags);
        return isPromise(result) ? Promise.resolve(result).then(() => {}) : undefined;
      },
      load,
      flush: () => withinTimeout(Promise.all(writes)),
      render: (element, rendering, out, renderFresh) => renderCached(entries, element, rendering, out, renderFresh),
      cachedLazyTree,
      withLazyCache,
    };
  }

  return cacheOn({ read: readAtOnce, write: (id, entry) => write(id, { ...entry, created: Date.now() }) });
}
