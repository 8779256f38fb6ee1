import { cacheHeaders, createRenderCache, normalize } from '@render-array/core';
import { createElement } from 'react';
import { describe, expect, test, vi } from 'vitest';

const keyed = (children) => ({ '#cache': { keys: ['k'] }, ...children });
const markup = (text, more) => ({ '#markup': text, ...more });

describe('the second visitor gets nothing of the first', () => {
  function second(arrayFor, contextsFor = () => ({})) {
    const cache = createRenderCache();
    const visit = (name) => normalize(arrayFor(name), { cache, cacheContexts: contextsFor(name) }).children.join('');
    visit('alice');
    return visit('bob');
  }

  test.each(['user.permissions', 'user.roles', 'user', 'theme', 'languages', 'languages:language_interface'])(
    'when %s differs, which no element names',
    (context) =>
      expect(
        second(
          (name) => keyed(markup(name)),
          (name) => ({ [context]: name }),
        ),
      ).toBe('bob'),
  );

  test.each([
    ['#access', (name) => ({ a: markup('bob'), b: markup('SECRET', { '#access': name === 'alice' }) })],
    [
      '#access_callback',
      (name) => ({ a: markup('bob'), b: markup('SECRET', { '#access_callback': () => name === 'alice' }) }),
    ],
    ['a closure as a builder', (name) => ({ a: { '#lazy_builder': [() => markup(name), []] } })],
    ['a key that is an object', (name) => markup(name, { '#cache': { keys: [{ name }] } })],
    ['a key that is missing', (name) => markup(name, { '#cache': { keys: ['user', undefined] } })],
    ['a max-age that is no number', (name) => ({ a: markup(name, { '#cache': { 'max-age': 'none' } }) })],
  ])('through %s', (_name, childrenFor) => expect(second((name) => keyed(childrenFor(name)))).toBe('bob'));
});

test('visitors with the same permissions share an entry', () => {
  const cache = createRenderCache();
  const visit = (user) => normalize(keyed(markup(user)), { cache, cacheContexts: { user, 'user.permissions': 'p' } });
  expect([visit('alice').children, visit('bob').children]).toEqual([['alice'], ['alice']]);
});

test.each([
  ['a placeholder with a closure', { '#lazy_builder': [() => ({}), []], '#create_placeholder': true }],
  ['an async closure', { '#lazy_builder': [async () => ({}), []] }],
  ['#post_render', markup('a', { '#post_render': [() => {}] })],
  ['a handler', { '#type': 'container', '#attributes': { onClick() {} } }],
  ['a React element', createElement('b')],
  ['messages', { '#theme': 'status_messages', '#message_list': { status: ['Saved.'] } }],
  ['the place for messages', { '#type': 'status_messages' }],
  ['a pager', { '#type': 'pager', '#total_pages': 3 }],
])('%s is never stored', (_name, child) => {
  const store = { get() {}, set: vi.fn() };
  normalize(keyed({ child }), { cache: createRenderCache({ store }) });
  expect(store.set).not.toHaveBeenCalled();
});

test('an entry of the first format is still found, under the same id', () => {
  const data = { tokens: ['old'], bubbled: {}, properties: {}, hasPlaceholders: false };
  const store = { get: (id) => (id === 'render:[1,["k"],[["url","/"]],null]' ? { data, tags: [] } : undefined) };
  const options = { cache: createRenderCache({ store }), cacheContexts: { url: '/' } };
  expect(normalize({ '#cache': { keys: ['k'], contexts: ['url'] } }, options).children).toEqual(['old']);
});

test('a store that throws, or holds something else, costs only the hit', () => {
  const onError = vi.fn();
  const fail = () => JSON.parse('{');
  for (const get of [fail, () => ({ data: null }), () => 'junk']) {
    const cache = createRenderCache({ store: { get, set() {} }, onError });
    expect(normalize(keyed(markup('a')), { cache }).children).toEqual(['a']);
  }
  expect(onError).toHaveBeenCalledOnce();
});

test('one entry that is printed twice has two keys', () => {
  const teaser = keyed(markup('<p>a</p>'));
  const [first, second] = normalize([teaser, teaser], { cache: createRenderCache() }).children;
  expect(second.key).not.toBe(first.key);
});

describe('Cache-Control', () => {
  const controlOf = (array, options) => cacheHeaders(normalize(array, options))['Cache-Control'].split(',')[0];
  const form = (children) => ({
    '#type': 'form',
    '#form_id': 'a',
    go: { '#type': 'submit', '#value': 'Go' },
    ...children,
  });
  const field = { '#type': 'textfield' };

  test.each([
    ['a token', form({ form_token: { '#type': 'token', '#default_value': 'abc' } })],
    ['an answer', form({ a: { ...field, '#default_value': 'Ann' } })],
    ['an answer in defaultValues', form({ a: field }), { defaultValues: { a: '0' } }],
    ['a ticked box, in a page', { form: form({ a: { '#type': 'checkbox', '#default_value': 1 } }) }],
    ['an error', form({ a: { ...field, '#errors': 'Wrong.' } })],
    ['messages', { '#type': 'status_messages', '#message_list': { status: ['Saved.'] } }],
    ['a closure as a builder', { '#lazy_builder': [() => markup('Ann'), []] }],
    ['an access callback', markup('a', { '#access_callback': () => true })],
    ['#access, where the user is known', markup('a', { '#access': true }), { cacheContexts: { user: '1' } }],
    ['a hidden element that varies by user', { a: { '#access': false, '#cache': { contexts: ['user'] } } }],
    [
      'a head tag that varies by user',
      { '#attached': { html_head: [[{ '#tag': 'meta', '#cache': { contexts: ['user'] } }, 'a']] } },
    ],
  ])('is private with %s', (_name, array, options) => expect(controlOf(array, options)).toBe('private'));

  test('is private for a hit too', () => {
    const options = { cache: createRenderCache(), cacheContexts: { user: '1' } };
    const array = keyed({ a: markup('a', { '#access': true }) });
    expect([controlOf(array, options), controlOf(array, options)]).toEqual(['private', 'private']);
  });

  test('is public for a blank form with no token', () => {
    expect(controlOf(form({ a: field, b: { '#type': 'checkbox' }, c: { '#type': 'status_messages' } }))).toBe('public');
  });
});
