import { createRenderCache, defineElement, elementDefinition, normalize } from '@render-array/core';
import { describe, expect, test, vi } from 'vitest';
import { html, served, text } from '../helpers';

const set = (properties) => (element) => ({ ...element, ...properties });

describe('the ten steps', () => {
  test('1: access and #printed', () => {
    const refuse = vi.fn(() => false);
    const array = [
      { '#markup': 'a', '#access': '0' },
      { '#markup': 'b', '#access_callback': refuse },
      { '#markup': 'c', '#access': true, '#access_callback': refuse },
      { '#markup': 'd', '#printed': 1 },
      { '#markup': 'e', '#access_callback': (element) => element['#markup'] === 'e' },
    ];
    expect(html(array)).toBe('ce');
    expect(refuse).toHaveBeenCalledOnce();
  });

  test('2: a cache hit ends the work, and its metadata bubbles', () => {
    const [cache, preRender] = [createRenderCache(), vi.fn(set({ '#markup': 'a', '#attached': { library: ['x'] } }))];
    const array = { a: { '#cache': { keys: ['a'], tags: ['t'] }, '#pre_render': [preRender] } };
    const { metadata } = normalize(array, { cache });
    expect(normalize(array, { cache })).toMatchObject({ children: ['a'], metadata });
    expect(metadata).toMatchObject({ cache: { tags: ['t'] }, attached: { library: ['x'] } });
    expect(preRender).toHaveBeenCalledOnce();
  });

  test("3: defaults are shallow, and a type's callback can be kept", () => {
    const elements = {
      box: defineElement({ defaults: { '#theme_wrappers': ['container'], '#attributes': { class: ['a'], id: 'a' } } }),
    };
    expect(html({ '#type': 'box', '#attributes': { class: ['b'] } }, { elements })).toBe('<div class="b"></div>');
    expect(html({ '#type': 'box', '#defaults_loaded': true }, { elements })).toBe('');
    const typeOf = (callbacks) =>
      served({ a: text('A', { '#pre_render': callbacks }) })
        .querySelector('input')
        .getAttribute('type');
    expect(typeOf([set({})])).toBeNull();
    expect(typeOf([elementDefinition('textfield').preRender, set({})])).toBe('text');
  });

  test('4: the lazy builder, then each #pre_render; either may set #printed', () => {
    const add = (letter) => (element) => void (element['#markup'] += letter);
    expect(
      html(
        { '#lazy_builder': [(start) => ({ '#markup': start, '#pre_render': [add('b'), 'c'] }), ['a']] },
        { callbacks: { c: add('c') } },
      ),
    ).toBe('abc');
    expect(html({ '#lazy_builder': [() => ({ '#markup': 'a', '#printed': true }), []] })).toBe('');
    expect(html({ '#markup': 'a', '#prefix': 'p', '#pre_render': [set({ '#printed': true })] })).toBe('');
  });

  test('5: children sort stably, after #pre_render, unless #sorted', () => {
    const array = {
      a: { '#markup': 'a', '#weight': 1 },
      b: { '#markup': 'b' },
      '#pre_render': [set({ c: { '#markup': 'c' } })],
    };
    expect(html(array)).toBe('bca');
    expect(html({ ...array, '#sorted': true })).toBe('abc');
  });

  test('6: a component, or else text or markup and then the children', () => {
    const array = { '#markup': '<b>m</b>', a: { '#markup': 'a' } };
    expect(html(array)).toBe('<b>m</b>a');
    expect(html({ ...array, '#plain_text': '<' })).toBe('&lt;a');
    expect(html({ ...array, '#children': 'c' })).toBe('<b>m</b>c');
    expect(html({ ...array, '#theme': 'x' }, { components: { x: ({ children }) => <i>{children}</i> } })).toBe(
      '<i>a</i>',
    );
  });

  test('7: wrappers, the first innermost, each with its overrides', () => {
    const array = {
      '#markup': 'a',
      '#attributes': { id: 'in' },
      '#theme_wrappers': ['container', { container: { '#attributes': { id: 'out' } } }],
    };
    expect(html(array)).toBe('<div id="out"><div id="in">a</div></div>');
  });

  test('8 and 9: each #post_render gets the wrapped content, and the prefix and suffix go around all', () => {
    const array = {
      '#markup': 'a',
      '#note': 'n',
      '#theme_wrappers': ['container'],
      '#post_render': [(content, element) => <b title={element['#note']}>{content}</b>, (content) => <i>{content}</i>],
      '#prefix': '<section>',
      '#suffix': '</section>',
    };
    expect(html(array)).toBe('<section><i><b title="n"><div>a</div></b></i></section>');
  });

  test('10: metadata bubbles, from variables too', () => {
    const array = {
      '#cache': { tags: ['a'], 'max-age': -1 },
      list: {
        '#theme': 'item_list',
        '#items': [{ '#markup': 'x', '#cache': { tags: ['b', 'a'], contexts: ['user'], 'max-age': 9 } }],
      },
      other: { '#cache': { 'max-age': '30' }, '#attached': { library: ['l'] } },
    };
    expect(normalize(array).metadata).toEqual({
      cache: { tags: ['a', 'b'], contexts: ['user'], maxAge: 9 },
      attached: { library: ['l'] },
    });
  });

  test('their order', () => {
    const calls = [];
    const log = (name, result) => (first) => (calls.push(name), result ?? first);
    const store = { get: () => void calls.push('cache get'), set: () => calls.push('cache set') };
    const built = {
      '#pre_render': [log('pre_render')],
      '#theme': 'x',
      '#theme_wrappers': ['container'],
      '#post_render': [log('post_render')],
      child: { '#pre_render': [log('child')] },
    };
    const array = {
      '#access_callback': log('access', true),
      '#cache': { keys: ['k'] },
      a: { '#lazy_builder': [log('lazy', built), []] },
    };
    html(array, {
      cache: createRenderCache({ store }),
      components: { x: () => null },
      preprocess: { x: log('theme'), container: log('wrapper') },
    });
    // Nothing is stored, since #post_render is a function.
    expect(calls).toEqual(['access', 'cache get', 'lazy', 'pre_render', 'child', 'theme', 'wrapper', 'post_render']);
  });
});
