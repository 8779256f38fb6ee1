import { cacheHeaders, cacheTags, createRenderCache, normalize } from '@render-array/core';
import { afterEach, describe, expect, test, vi } from 'vitest';

afterEach(() => vi.useRealTimers());

/** An element that prints how often it has been built. */
function counter(cache, more) {
  let count = 0;
  return { '#cache': cache, '#pre_render': [(element) => ({ ...element, '#markup': String(++count) })], ...more };
}
const textOf = (array, options) => normalize(array, options).children.join('');

test('keys, bins and context values tell entries apart', () => {
  const [cache, element] = [createRenderCache(), counter()];
  const visit = (settings, user) =>
    textOf({ ...element, '#cache': { contexts: ['user.roles'], ...settings } }, { cache, cacheContexts: { user } });
  const keys = ['a'];
  expect([
    visit({ keys }, '1'),
    visit({ keys }, '1'),
    visit({ keys }, '2'),
    visit({ keys: ['b'] }, '1'),
    visit({ keys, bin: 'other' }, '1'),
    visit({}, '1'),
    visit({}, '1'),
  ]).toEqual(['1', '1', '2', '3', '4', '5', '6']);
});

test("one user's content is never served to another when a child adds a context", () => {
  const cache = createRenderCache();
  const build = vi.fn();
  const visit = (role, user) => {
    // Only members see the child that varies by user.
    const child = role === 'member' ? { '#markup': user, '#cache': { contexts: ['user'] } } : { '#markup': 'guest' };
    const block = {
      '#cache': { keys: ['block'] },
      '#pre_render': [build],
      inner: { '#cache': { contexts: ['role'] }, child },
    };
    return textOf(
      { '#cache': { keys: ['page'] }, block },
      { cache, cacheContexts: { role, user, 'user.permissions': 'same' } },
    );
  };
  const visits = [
    ['guest', 'a'],
    ['member', 'b'],
    ['member', 'c'],
    ['guest', 'd'],
  ];
  for (let round = 0; round < 2; round++)
    expect(visits.map((who) => visit(...who))).toEqual(['guest', 'b', 'c', 'guest']);
  expect(build).toHaveBeenCalledTimes(3);
});

test('a context with no value is not cached, and says so', () => {
  const [cache, element] = [createRenderCache(), counter({ keys: ['a'], contexts: ['user'] })];
  expect(normalize(element, { cache }).diagnostics).toEqual([
    { path: '#cache', message: expect.stringContaining('"user"') },
  ]);
  expect(textOf(element, { cache })).toBe('2');
});

test.each([
  ['a form', (field) => ({ '#type': 'form', '#cache': { keys: ['a'] }, field })],
  ['a page with a form', (field) => ({ '#cache': { keys: ['a'] }, form: { '#type': 'form', field } })],
  ['one field', (field) => ({ field: { ...field, '#cache': { keys: ['a'] } } })],
  [
    'a table with a field',
    (field) => ({ '#type': 'table', '#cache': { keys: ['a'] }, '#rows': [[{ data: { ...field, '#value': 'x' } }]] }),
  ],
  [
    'a group with a denied field',
    (field) => ({ '#type': 'container', '#cache': { keys: ['a'] }, field: { ...field, '#access': false } }),
  ],
])("inputs' values are never stored: %s", (_name, wrap) => {
  const store = { get() {}, set: vi.fn() };
  normalize(wrap({ '#type': 'textfield', '#default_value': 'secret' }), { cache: createRenderCache({ store }) });
  expect(store.set).not.toHaveBeenCalled();
});

test('an entry ends by age, and so does what holds it; 0 is never stored', () => {
  vi.useFakeTimers();
  const [cache, inner, never] = [
    createRenderCache(),
    counter({ keys: ['a'], 'max-age': 60 }),
    counter({ keys: ['b'], 'max-age': 0 }),
  ];
  const outer = { '#cache': { keys: ['outer'] }, inner };
  textOf(inner, { cache });
  vi.advanceTimersByTime(50_000);
  expect(textOf(outer, { cache })).toBe('1');
  vi.advanceTimersByTime(11_000);
  expect([textOf(outer, { cache }), textOf(never, { cache }), textOf(never, { cache })]).toEqual(['2', '1', '2']);
});

test("an entry ends by a child's tag", () => {
  const [cache, element] = [
    createRenderCache(),
    counter({ keys: ['a'] }, { child: { '#cache': { tags: ['node:1'] } } }),
  ];
  const after = (tag) => (cache.invalidateTags([tag]), textOf(element, { cache }));
  expect([after('x'), after('node:2'), after('node:1')]).toEqual(['1', '1', '2']);
});

test('the default store is bounded', () => {
  const [cache, element] = [createRenderCache({ maxEntries: 2 }), counter()];
  expect([...'abaca', 'b'].map((key) => textOf({ ...element, '#cache': { keys: [key] } }, { cache })).join('')).toBe(
    '121314',
  );
});

test('a store of JSON works, with #cache_properties and with tags that stay open', () => {
  const texts = new Map();
  const cache = createRenderCache({
    store: {
      get: (id) => JSON.parse(texts.get(id) ?? 'null'),
      set: (id, entry) => texts.set(id, JSON.stringify(entry)),
    },
  });
  const array = {
    a: counter({ keys: ['a'] }, { '#prefix': '<div id="x">', '#cache_properties': ['#markup'] }),
    b: { '#markup': 'b</div>' },
  };
  const [first, second] = [normalize(array, { cache }), normalize(array, { cache })];
  expect(second).toEqual(first);
  expect([second.children[0].children, second.cacheProperties]).toEqual([['1b'], { a: { '#markup': '1' } }]);
});

test("one request's idPrefix does not reach the entry", () => {
  const [cache, array] = [createRenderCache(), { '#markup': '<p id="x"></p>', '#cache': { keys: ['a'] } }];
  expect(['a-', 'b-', ''].map((idPrefix) => normalize(array, { cache, idPrefix }).children[0].attributes.id)).toEqual([
    'a-x',
    'b-x',
    'x',
  ]);
});

test('a placeholder keeps its metadata and its result out of the entry around it', () => {
  const cache = createRenderCache();
  const slow = { '#lazy_builder': ['greet', []], '#cache': { contexts: ['user'], 'max-age': 0 } };
  const page = counter({ keys: ['page'] }, { slow, later: { ...slow, '#create_placeholder': true } });
  normalize(page, { cache, callbacks: { greet: async () => ({ '#markup': 'Ann' }) } });
  const tree = normalize(page, { cache });
  expect(tree).toMatchObject({
    children: ['1', { kind: 'lazy' }, { kind: 'lazy' }],
    hasPlaceholders: true,
    metadata: { cache: { contexts: [], maxAge: -1 } },
  });
  expect(tree.children[1].pending).toBeUndefined();
});

describe('HTTP', () => {
  const headersFor = (cache, more) => cacheHeaders(normalize({ '#cache': cache, ...more }));

  test('a page that varies only by what a shared cache sees is public', () => {
    expect(
      headersFor({ 'max-age': 60, tags: ['b', 'a'], contexts: ['url.path', 'languages:language_interface'] }),
    ).toEqual({
      'Cache-Control': 'public, max-age=0, s-maxage=60',
      'Cache-Tag': 'a,b',
      Vary: 'Accept-Language',
    });
  });

  test.each([
    [{ contexts: ['user.permissions'] }, {}],
    [{ contexts: ['made_up'] }, {}],
    [{ 'max-age': 0 }, {}],
    [{}, { a: { '#lazy_builder': ['x', []], '#create_placeholder': true } }],
  ])('%j %j is private', (cache, more) => expect(headersFor(cache, more)['Cache-Control']).toBe('private, no-cache'));

  test('a tag cannot break out of its header', () => {
    expect(cacheTags(normalize({ '#cache': { tags: ['a\r\nX: é,b'] } }))).toEqual(['a%0d%0aX:%20%c3%a9%2cb']);
  });
});
