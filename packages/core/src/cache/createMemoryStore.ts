import { LRUCache } from 'lru-cache';
import type { CacheEntry, CacheStore } from '../contracts/RenderCache';

/** Keeps the `max` most recently used entries. */
export function createMemoryStore(max: number): CacheStore {
  const entries = new LRUCache<string, CacheEntry>({ max });
  return {
    get: (id) => entries.get(id),
    set: (id, entry) => void entries.set(id, entry),
    invalidateTags(tags) {
      const ended = new Set(tags);
      for (const [id, entry] of [...entries]) if (entry.tags.some((tag) => ended.has(tag))) entries.delete(id);
    },
  };
}
