import { createDrupalProxy } from '@render-array/drupal/server';
import { describe, expect, test } from 'vitest';

const [BACKEND, FRONT] = ['https://cms.internal/site', 'https://www.example.com'];

/** Sends one request through a proxy whose backend gives this answer. */
async function send(path, { answer = () => new Response('ok'), options, ...init } = {}) {
  const asked = [];
  const fetch = async (url, given) => {
    asked.push({
      url,
      headers: Object.fromEntries(given.headers),
      body: await new Response(given.body).text(),
      redirect: given.redirect,
    });
    return answer(given);
  };
  const response = await createDrupalProxy({ backend: BACKEND, fetch, ...options })(
    new Request(FRONT + path, { duplex: 'half', ...init }),
  );
  return { response, asked };
}

test('cookies and the visitor’s address go to Drupal, and no header that a visitor could forge', async () => {
  const forged = { forwarded: 'for=192.0.2.9', 'x-forwarded-host': 'evil.example', 'x-original-url': '/admin' };
  const headers = { cookie: 'SESS1=a', 'x-forwarded-for': '192.0.2.9, 203.0.113.5', ...forged };
  const { asked } = await send('/drupal/node/1?a=1', { headers, options: { prefix: '/drupal' } });
  expect(asked).toEqual([
    {
      url: `${BACKEND}/node/1?a=1`,
      headers: { cookie: 'SESS1=a', 'x-forwarded-for': '203.0.113.5' },
      body: '',
      redirect: 'manual',
    },
  ]);
});

test('Drupal is told of an origin that the application names', async () => {
  const { asked } = await send('/', { options: { origin: 'https://shop.example.com', address: () => '203.0.113.7' } });
  expect(asked[0].headers).toMatchObject({
    'x-forwarded-host': 'shop.example.com',
    'x-forwarded-proto': 'https',
    'x-forwarded-for': '203.0.113.7',
  });
});

test.each(['//other.example/x', '/..%2fadmin', '/a/%2e%2e%2f%2e%2e%2fadmin', '/\\other.example'])(
  '%s is not passed on',
  async (path) => {
    const { response, asked } = await send(path);
    expect([response.status, asked]).toEqual([404, []]);
  },
);

test.each([
  [{ origin: 'https://evil.example' }, 403],
  [{ origin: 'null' }, 403],
  [{ 'sec-fetch-site': 'cross-site' }, 403],
  [{ 'sec-fetch-site': 'same-site', origin: 'https://blog.example.com' }, 403],
  [{ origin: FRONT }, 200],
  [{ 'sec-fetch-site': 'same-origin' }, 200],
  [{}, 200],
])('a post with %j gets %i', async (headers, status) => {
  const { response, asked } = await send('/user/login', { method: 'POST', body: 'a=1', headers });
  expect([response.status, asked.map(({ body }) => body)]).toEqual([status, status === 200 ? ['a=1'] : []]);
});

describe('limits', () => {
  test('a body that says it is too large is not sent, and one that does not say so is cut off', async () => {
    const options = { maxBodySize: 100 };
    const said = await send('/', {
      method: 'POST',
      body: 'x'.repeat(101),
      headers: { 'content-length': '101' },
      options,
    });
    expect([said.response.status, said.asked]).toEqual([413, []]);
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(30)) });
    const { response } = await send('/', { method: 'POST', body: endless, options });
    expect([response.status, await response.text()]).toEqual([413, expect.stringContaining('maxBodySize of 100')]);
  });

  test('a backend that is silent or down is named, without its address', async () => {
    const silent = ({ signal }) => new Promise((_, reject) => signal.addEventListener('abort', reject));
    expect((await send('/', { answer: silent, options: { timeout: 20 } })).response.status).toBe(504);
    const { response } = await send('/', { answer: () => Promise.reject(new TypeError(BACKEND)) });
    expect([response.status, await response.text()]).toEqual([502, 'Drupal could not be reached.']);
  });
});

describe('the backend’s address', () => {
  test('leaves redirects and cookies', async () => {
    const headers = [
      ['location', `${BACKEND}/user/2`],
      ['set-cookie', 'SESS1=a; path=/site; domain=.cms.internal; HttpOnly'],
      ['set-cookie', 'b=2'],
    ];
    const { response } = await send('/drupal/user', {
      answer: () => new Response(null, { status: 302, headers }),
      options: { prefix: '/drupal' },
    });
    expect(response.headers.get('location')).toBe(`${FRONT}/drupal/user/2`);
    expect(response.headers.getSetCookie()).toEqual(['SESS1=a; path=/; HttpOnly', 'b=2']);
  });

  test('leaves a reply’s links and head, and stays in what is posted back', async () => {
    const link = `<a href="${BACKEND}/node/1">${BACKEND}/node/1</a> <a href="https://cms.internal.example/site">`;
    const reply = {
      head: { links: [{ href: `${BACKEND}/node/1` }] },
      content: { a: { '#markup': link }, b: { '#value': link } },
    };
    const { response } = await send('/node/1?_wrapper_format=render_array', { answer: () => Response.json(reply) });
    expect(await response.json()).toEqual({
      head: { links: [{ href: `${FRONT}/node/1` }] },
      content: {
        a: { '#markup': `<a href="/site/node/1">${FRONT}/node/1</a> <a href="https://cms.internal.example/site">` },
        b: { '#value': link },
      },
    });
  });

  test('leaves a feed, and stays in a file', async () => {
    const answer = () =>
      new Response(`<link>${BACKEND}/node/1</link>`, { headers: { 'content-type': 'application/rss+xml' } });
    expect(await (await send('/rss.xml', { answer })).response.text()).toBe(`<link>${FRONT}/node/1</link>`);
    expect(await (await send('/system/files/a.xml', { answer })).response.text()).toContain(BACKEND);
  });
});
