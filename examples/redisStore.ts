import type { AsyncCacheStore, CacheEntry } from '@render-array/core';

/** The part of the `redis` package's client that the store uses. */
interface Redis {
  get(key: string): Promise<string | null>;
  mGet(keys: string[]): Promise<(string | null)[]>;
  pSetEx(key: string, milliseconds: number, value: string): Promise<unknown>;
}

const DAY = 86_400_000;

/**
 * A render cache store on Redis or Valkey. Ending a tag only notes the time, and an entry that was begun before then
 * is a miss. So a slow request cannot write back what has just been ended. The servers' clocks must agree.
 */
export function createRedisStore(redis: Redis, prefix = 'render-array:'): AsyncCacheStore {
  const tagKey = (tag: string) => `${prefix}tag:${tag}`;
  return {
    async get(id) {
      const entry = JSON.parse((await redis.get(prefix + id)) ?? 'null') as CacheEntry | null;
      const ended = entry?.tags.length ? await redis.mGet(entry.tags.map(tagKey)) : [];
      return ended.some((time) => time !== null && Number(time) >= (entry?.created ?? 0)) ? undefined : entry;
    },
    set(id, entry) {
      const life = Math.min(DAY, (entry.expires ?? Infinity) - Date.now());
      return redis.pSetEx(prefix + id, Math.max(1, Math.ceil(life)), JSON.stringify(entry));
    },
    // A tag's time outlives every entry that it ends.
    invalidateTags: (tags) => Promise.all(tags.map((tag) => redis.pSetEx(tagKey(tag), 2 * DAY, String(Date.now())))),
  };
}
