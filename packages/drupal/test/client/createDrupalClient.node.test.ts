import { createDrupalClient } from '@render-array/drupal/client';
import { describe, expect, test } from 'vitest';

const BASE = 'https://cms.example.com/site';

/** A client whose site answers with these in turn. */
function withAnswers(...answers) {
  const asked = [];
  const fetch = async (url, init) => {
    asked.push({ url, ...init });
    const answer = answers[Math.min(asked.length, answers.length) - 1];
    return answer instanceof Response
      ? answer
      : Response.json({ version: 1, status: 200, basePath: '/site', ...answer });
  };
  return { client: createDrupalClient({ baseUrl: `${BASE}/`, fetch }), asked };
}

test.each([
  ['/user/login', '/user/login?_wrapper_format=render_array'],
  ['node?a[]=1&b=%2F#top', '/node?a[]=1&b=%2F&_wrapper_format=render_array'],
  ['/node?_wrapper_format=drupal_ajax', '/node?_wrapper_format=render_array'],
  [`${BASE}/node/1`, '/node/1?_wrapper_format=render_array'],
  ['/@other.example.com', '/@other.example.com?_wrapper_format=render_array'],
])('%s is asked for at the site', async (path, url) => {
  const { client, asked } = withAnswers({});
  await client.get(path);
  expect(asked).toMatchObject([{ url: BASE + url, redirect: 'manual' }]);
});

test.each([
  'https://other.example.com/',
  '//other.example.com/',
  '/\\other.example.com',
  '/\t/other.example.com',
  '/../admin',
  '/%2e%2e/admin',
  `${BASE}-other/node`,
  'https://cms.example.com@other.example.com/site/',
  'javascript:alert(1)',
])('%j is not asked for', async (path) => {
  const { client, asked } = withAnswers({});
  for (const method of ['get', 'post', 'ajax', 'json']) {
    const body = method === 'post' ? new FormData() : undefined;
    await expect(client[method](path, body)).rejects.toMatchObject({ name: 'DrupalError', code: 'path' });
  }
  expect(asked).toEqual([]);
});

describe('a redirect', () => {
  test('within the site is followed, unless the caller would rather', async () => {
    const answers = [{ status: 302, redirect: '/site/user/2?a=1' }, { title: 'Member' }];
    expect(await withAnswers(...answers).client.get('/user')).toMatchObject({ title: 'Member', path: '/user/2?a=1' });
    expect(await withAnswers(...answers).client.get('/user', { redirect: 'manual' })).toMatchObject({
      status: 302,
      redirect: '/user/2?a=1',
    });
  });

  test.each(['https://other.example.com/pay', '//other.example.com/pay'])(
    'to %s is left to the browser',
    async (redirect) => {
      const { client, asked } = withAnswers({ redirect });
      expect((await client.get('/pay')).redirect).toBe('https://other.example.com/pay');
      expect(asked).toHaveLength(1);
    },
  );

  test('to a script, or without end, is refused', async () => {
    await expect(withAnswers({ redirect: ' javascript:alert(1)' }).client.get('/')).rejects.toThrow(
      'is no web address',
    );
    await expect(withAnswers({ redirect: '/site/again' }).client.get('/')).rejects.toThrow(
      'redirects more than 10 times',
    );
  });
});

test.each([
  ['a newer module', { version: 2 }, 'version', 'Upgrade the package @render-array/drupal.'],
  ['an older module', { version: 0 }, 'version', 'Upgrade the Drupal module.'],
  [
    'no module',
    new Response('<html><meta name="Generator" content="Drupal 11">'),
    'not_a_reply',
    'Is the module render_array enabled',
  ],
  [
    'a proxy’s page',
    new Response('<title>Access blocked</title>', { status: 403 }),
    'not_a_reply',
    'perhaps from a proxy: "Access blocked"',
  ],
  ['a redirect', new Response(null, { status: 301, headers: { location: '/' } }), 'not_a_reply', 'an HTTP redirect'],
  [
    'a warning',
    new Response('<b>Deprecated</b>: x {"version":1}'),
    'not_a_reply',
    'PHP printed "Deprecated : x" in front of the JSON',
  ],
  ['half a reply', new Response('{"version":1,"title":"Hal'), 'not_a_reply', 'the JSON is broken'],
  ['a gateway', Response.json({ error: 'upstream' }, { status: 502 }), 'server', 'answered 502'],
  [
    'a feed',
    new Response('<rss/>', { headers: { 'content-type': 'application/rss+xml' } }),
    'file',
    'is a file (application/rss+xml)',
  ],
])('%s is named as the cause', async (_name, answer, code, words) => {
  await expect(withAnswers(answer).client.get('/')).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});

test('a post that fails is sent once, and each has an id of its own', async () => {
  const ids = [];
  const fetch = async (_url, { body }) => {
    ids.push(body.get('_render_array_post'));
    throw new TypeError('fetch failed');
  };
  const client = createDrupalClient({ baseUrl: BASE, fetch });
  for (const body of [new FormData(), new URLSearchParams()])
    await expect(client.post('/', body)).rejects.toMatchObject({ code: 'network' });
  expect(new Set(ids).size).toBe(2);
  expect(ids).toHaveLength(2);
});

test('a visitor’s headers are passed on, but for those of their own request', async () => {
  const { client, asked } = withAnswers({});
  await client.get('/', {
    headers: { cookie: 'a=1', host: 'front.example.com', 'if-none-match': '"1"', accept: 'text/x-component' },
  });
  expect(asked[0].headers).toEqual([['cookie', 'a=1']]);
});

test.each([
  ['max-age=60, public', true],
  ['must-revalidate, no-cache, private', false],
])('a page with Cache-Control: %s is public: %s', async (header, isPublic) => {
  const { client } = withAnswers(Response.json({ version: 1 }, { headers: { 'cache-control': header } }));
  expect((await client.get('/')).cache.isPublic).toBe(isPublic);
});

test('a client needs a baseUrl, and on a server a whole one', async () => {
  expect(() => createDrupalClient({})).toThrow('needs a baseUrl');
  await expect(createDrupalClient({ baseUrl: '/drupal' }).get('/')).rejects.toThrow(
    'On a server, baseUrl must be a whole URL',
  );
});
