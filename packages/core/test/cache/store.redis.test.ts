import { createRenderCache, normalize } from '@render-array/core';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createClient } from 'redis';
import { build } from 'vite';
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { createRedisStore } from '../../../../examples/redisStore';
import { findRedis } from '../../../../scripts/installRedis.mjs';
import { sourceAliases } from '../../../../scripts/sourceAliases';

const folder = mkdtempSync(join(tmpdir(), 'render-array-'));
const socket = join(folder, 'redis.sock');
const onError = vi.fn();
let server, redis, cache;

beforeAll(async () => {
  server = spawn(findRedis(), ['--port', '0', '--unixsocket', socket, '--save', '', '--dir', folder], {
    stdio: 'ignore',
  });
  const input = join(import.meta.dirname, 'otherServer.ts');
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    ssr: { noExternal: true },
    build: {
      ssr: input,
      outDir: folder,
      emptyOutDir: false,
      rolldownOptions: { output: { entryFileNames: 'other.mjs' } },
    },
  });
  await vi.waitUntil(() => existsSync(socket), 60_000);
  redis = createClient({ socket: { path: socket }, disableOfflineQueue: true }).on('error', () => {});
  await redis.connect();
  cache = createRenderCache({ store: createRedisStore(redis), timeout: 30_000, onError });
});
beforeEach(() => void onError.mockClear());
afterAll(() => {
  redis?.destroy();
  server?.kill('SIGKILL');
  rmSync(folder, { recursive: true });
});

const otherServer = async (action) =>
  (await promisify(execFile)(process.execPath, [join(folder, 'other.mjs'), socket, action])).stdout;
const teaser = (text, key = 'teaser') => ({ '#cache': { keys: [key], tags: ['node:1'] }, '#markup': text });

async function serve(array, options = {}, from = cache) {
  const { children } = normalize(array, { ...options, cache: await from.load(array, options) });
  await from.flush();
  return children.join('');
}

test('two processes share entries, and one ends them for both', async () => {
  expect([await serve(teaser('first')), await serve(teaser('second'))]).toEqual(['first', 'first']);
  expect(await otherServer('render')).toBe('first');
  await otherServer('invalidate');
  expect(await otherServer('render')).toBe('from the other server');
  expect(await serve(teaser('third'))).toBe('from the other server');
  expect(onError).not.toHaveBeenCalled();
});

test('a request that began before a tag ended does not bring the old content back', async () => {
  const array = teaser('old', 'slow');
  const loaded = await cache.load(array);
  await cache.invalidateTags(['node:1']);
  normalize(array, { cache: loaded });
  await cache.flush();
  expect(await serve(teaser('new', 'slow'))).toBe('new');
});

test("entries are found below a miss, and through a child's context", async () => {
  const page = (key, user, text) => [
    {
      '#cache': { keys: [key] },
      block: { '#cache': { keys: ['block'] }, name: { '#markup': text, '#cache': { contexts: ['session'] } } },
    },
    { cacheContexts: { session: user } },
  ];
  const visits = [page('a', '1', 'Ann'), page('a', '2', 'Bob'), page('a', '1', '-'), page('b', '2', '-')];
  const shown = [];
  for (const visit of visits) shown.push(await serve(...visit));
  expect(shown).toEqual(['Ann', 'Bob', 'Ann', 'Bob']);
});

test('without load, the page renders and a diagnostic names the way', () => {
  const { children, diagnostics } = normalize(teaser('fresh', 'unloaded'), { cache });
  expect([children, diagnostics]).toEqual([
    ['fresh'],
    [{ path: '#cache', message: expect.stringContaining('cache.load') }],
  ]);
});

test('with a store that hangs, the page still renders', async () => {
  const impatient = createRenderCache({ store: createRedisStore(redis), timeout: 50, onError });
  server.kill('SIGSTOP');
  expect(await serve(teaser('fresh'), {}, impatient).finally(() => server.kill('SIGCONT'))).toBe('fresh');
  expect(onError.mock.calls[0][0].message).toContain('50 ms');
});

test('with the store down, the page still renders, and ending a tag fails aloud', async () => {
  server.kill('SIGKILL');
  await once(server, 'exit');
  await vi.waitUntil(() => !redis.isReady, 30_000);
  expect(await serve(teaser('fresh'))).toBe('fresh');
  expect(onError).toHaveBeenCalled();
  await expect(cache.invalidateTags(['node:1'])).rejects.toThrow();
});
