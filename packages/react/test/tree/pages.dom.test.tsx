import { act, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { expectCleanHydration } from '../../../../testing/markup';
import { app, button, form, html, mount, served, text } from '../helpers';

test('a page places its regions, and keeps one that it does not know', () => {
  const region = (name) => ({ block: { '#markup': name } });
  const dom = served({
    '#type': 'page',
    footer: region('F'),
    extra: region('X'),
    content: region('C'),
    sidebar_first: region('S'),
    help: [],
  });
  expect(['.layout-content', 'aside', 'footer'].map((selector) => dom.querySelector(selector).innerHTML)).toEqual([
    '<div>C</div><div>X</div>',
    '<div>S</div>',
    '<div>F</div>',
  ]);
});

test.each([
  [0, 3, '1* 2 3 next last'],
  [10, 30, 'first previous … 9 10 11* 12 13 … next last'],
  [29, 30, 'first previous … 26 27 28 29 30*'],
  [0, 1, ''],
])('a pager at page %i of %i', (current, total, expected) => {
  const dom = served({
    '#type': 'pager',
    '#current_page': current,
    '#total_pages': total,
    '#quantity': 5,
    '#parameters': { q: 'a b' },
  });
  const items = [...dom.querySelectorAll('li')].map(
    (item) =>
      /--(first|previous|next|last)/.exec(item.className)?.[1] ??
      item.textContent + (item.querySelector('[aria-current]') ? '*' : ''),
  );
  expect(items.join(' ')).toBe(expected);
  if (total > 1) expect(dom.querySelector('[aria-current]').getAttribute('href')).toBe(`?q=a%20b&page=${current}`);
});

test("links go through the application's router and resolver", () => {
  const options = {
    link: (props) => <a {...props} data-router="" />,
    resolveUrl: (uri) => ({ 'entity:node/1': '/about', 'public://a.png': 'https://example.com/files/a.png' })[uri],
  };
  const link = (url) => ({ '#type': 'link', '#title': 'x', '#url': url });
  const dom = served(
    [
      link('entity:node/1'),
      link('internal:/b'),
      link('//example.com'),
      { '#markup': '<a href="/c">c</a>' },
      { '#theme': 'image', '#uri': 'public://a.png' },
    ],
    options,
  );
  expect([...dom.querySelectorAll('a[data-router]')].map((a) => a.getAttribute('href'))).toEqual([
    '/about',
    '/b',
    '/c',
  ]);
  expect(dom.querySelector('img').src).toBe('https://example.com/files/a.png');
});

test('a React element may stand for a child or a title', () => {
  expect(served({ a: text(<b>A</b>), b: <hr /> }).querySelectorAll('label > b, hr')).toHaveLength(2);
});

test('each form in a page has its own values, and the page is not built as a form', async () => {
  const onSubmit = vi.fn();
  const page = {
    '#type': 'container',
    one: form({ '#form_id': 'one', q: text('One') }),
    two: form({ '#form_id': 'two', q: text('Two'), save: button('Go') }),
  };
  await expectCleanHydration(app(page));
  const { container, user } = mount(page, {}, { onSubmit });
  expect(container.firstChild.outerHTML).toMatch(/^<div><form/);
  await user.type(screen.getByLabelText('One'), 'a');
  await user.type(screen.getByLabelText('Two'), 'b{Enter}');
  expect(onSubmit.mock.calls.map(([{ values, trigger }]) => [values, trigger])).toEqual([[{ q: 'b' }, 'save']]);
});

describe('#attached', () => {
  const libraries = {
    'a/top': { js: ['/top.js'], css: ['/top.css'], dependencies: ['a/base'] },
    'a/base': { js: ['/base.js'], css: ['/base.css'], dependencies: ['a/top'] },
  };
  const array = { '#markup': 'x', '#attached': { library: ['a/top', 'a/top'], drupalSettings: { shop: { a: 1 } } } };

  test('stylesheets are printed in the order of dependency', () => {
    expect(
      [...served(array, { libraries }).querySelectorAll('link[rel=stylesheet]')].map((link) =>
        link.getAttribute('href'),
      ),
    ).toEqual(['/base.css', '/top.css']);
  });

  test('scripts load once each, in order, after the settings', async () => {
    const onDiagnostic = vi.fn();
    mount(array, { libraries });
    mount(
      { '#attached': { library: ['a/base', 'a/none'], drupalSettings: { shop: { b: 2 } } } },
      { libraries, onDiagnostic },
    );
    await waitFor(() =>
      expect([...document.scripts].map((script) => [script.getAttribute('src'), script.async])).toEqual([
        ['/base.js', false],
        ['/top.js', false],
      ]),
    );
    expect(window.drupalSettings).toEqual({ shop: { a: 1, b: 2 } });
    expect(onDiagnostic).toHaveBeenCalledWith({
      path: '#attached.library',
      message: 'The libraries option lacks "a/none".',
    });
  });

  test('html_head prints the last tag of each key, and nothing that runs', () => {
    const meta = (content, more) => ({ '#tag': 'meta', '#attributes': { name: 'robots', content, ...more } });
    const head = [
      [meta('old'), 'robots'],
      [meta('none', { 'http-equiv': 'refresh' }), 'robots'],
      [{ '#tag': 'script', '#value': 'run()' }, 'x'],
    ];
    expect(html({ '#attached': { html_head: head } })).toBe('<meta name="robots" content="none"/>');
  });
});

describe('a bad element leaves the page standing', () => {
  const fail = () => {
    throw new Error('Broken');
  };

  test.each([
    ['a callback', { '#pre_render': [fail] }, {}],
    ['a preprocess', { '#theme': 'time' }, { preprocess: { time: fail } }],
    ['a component', { '#theme': 'x' }, { components: { x: fail } }],
    ['a lazy builder', { '#lazy_builder': [async () => fail(), []] }, {}],
  ])('%s throws', async (_name, bad, options) => {
    const [onDiagnostic, log] = [vi.fn(), vi.spyOn(console, 'error').mockImplementation(() => {})];
    const { container } = await act(async () =>
      mount({ a: { '#markup': 'a' }, bad, b: { '#markup': 'b' } }, { ...options, onDiagnostic }),
    );
    await waitFor(() =>
      expect(onDiagnostic).toHaveBeenCalledWith({ path: 'bad', message: 'The element is left out: Broken' }),
    );
    expect(container.textContent).toBe('ab');
    log.mockRestore();
  });

  test('an unknown type prints its children, or the fallback', () => {
    const array = { '#type': 'crad', a: { '#markup': 'a' } };
    expect(html(array)).toBe('a');
    expect(
      html(array, {
        components: {
          unknown_element: ({ element, children }) => (
            <i>
              {element['#type']}
              {children}
            </i>
          ),
        },
      }),
    ).toBe('<i>crada</i>');
  });
});
