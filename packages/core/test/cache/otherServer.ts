// A second server, as a process of its own: `node otherServer.js SOCKET render|invalidate`.
import { createRenderCache, normalize } from '@render-array/core';
import { createClient } from 'redis';
import { createRedisStore } from '../../../../examples/redisStore';

const [path, action] = process.argv.slice(2);
const redis = await createClient({ socket: { path } }).connect();
const cache = createRenderCache({ store: createRedisStore(redis), timeout: 30_000 });
const array = { '#cache': { keys: ['teaser'], tags: ['node:1'] }, '#markup': 'from the other server' };
if (action === 'invalidate') await cache.invalidateTags(['node:1']);
else process.stdout.write(normalize(array, { cache: await cache.load(array) }).children.join(''));
await cache.flush();
redis.destroy();
