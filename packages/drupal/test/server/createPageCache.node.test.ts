import { createPageCache, createRevalidationHandler } from '@render-array/drupal/server';
import { createHmac } from 'node:crypto';
import { expect, test } from 'vitest';

const PUBLIC = { 'cache-control': 'max-age=60, public', vary: 'Cookie' };

function setUp({ headers = PUBLIC, contexts = ['user.permissions'], before } = {}) {
  let count = 0;
  const cache = createPageCache(async ({ url }) => {
    const reply = { count: ++count, cache: { tags: [new URL(url).pathname], contexts } };
    await before?.(cache);
    return Response.json(reply, { headers });
  });
  const get = async (path, given) => {
    const request = new Request(`https://www.example.com${path}?_wrapper_format=render_array`, { headers: given });
    return (await (await cache.handle(request)).json()).count;
  };
  return { cache, get };
}

test('a public page is kept until one of its own tags changes', async () => {
  const { cache, get } = setUp();
  expect([await get('/a'), await get('/b'), await get('/a', { cookie: 'analytics=1' })]).toEqual([1, 2, 1]);
  cache.invalidate(['/a', '/c']);
  expect([await get('/a'), await get('/b')]).toEqual([3, 2]);
});

test.each([{ cookie: 'a=1; SESSabc=1' }, { cookie: 'SSESSabc=1' }, { authorization: 'Basic x' }])(
  'a visitor with %j neither reads nor fills it',
  async (headers) => {
    const { get } = setUp();
    expect([await get('/a', headers), await get('/a'), await get('/a', headers), await get('/a')]).toEqual([
      1, 2, 3, 2,
    ]);
  },
);

test.each([
  ['is private', { headers: { 'cache-control': 'must-revalidate, no-cache, private' } }],
  ['sets a cookie', { headers: { ...PUBLIC, 'set-cookie': 'SESS=1' } }],
  ['varies by a header', { headers: { ...PUBLIC, vary: 'Cookie, Accept-Language' } }],
  ['varies by address', { contexts: ['ip'] }],
  ['varies by a cookie', { contexts: ['cookies:basket'] }],
  ['changed on its way', { before: (cache) => cache.invalidate(['/a']) }],
])('a page that %s is not kept', async (_name, options) => {
  const { get } = setUp(options);
  expect([await get('/a'), await get('/a')]).toEqual([1, 2]);
});

test.each([
  ['the right secret', {}, 204],
  ['another secret', { key: 'other' }, 401],
  ['an old time', { age: 1000 }, 401],
  ['another body', { sent: '{"version":1,"tags":["all"]}' }, 401],
  ['no secret on either side', { secret: '', key: '' }, 503],
])('a call with %s', async (_name, { secret = 'shared', key = 'shared', age = 0, sent }, status) => {
  const [body, time, heard] = ['{"version":1,"tags":["node:1"]}', Math.floor(Date.now() / 1000) - age, []];
  const headers = {
    'x-render-array-signature': `t=${time},v1=${createHmac('sha256', key).update(`${time}.${body}`).digest('hex')}`,
  };
  const handler = createRevalidationHandler({ secret, invalidate: (tags) => heard.push(...tags) });
  const response = await handler(
    new Request('https://www.example.com/', { method: 'POST', body: sent ?? body, headers }),
  );
  expect([response.status, heard]).toEqual([status, status === 204 ? ['node:1'] : []]);
});
