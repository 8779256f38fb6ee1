import { normalize } from '@render-array/core';
import { parse } from '@render-array/core/parse';
import { RenderArray, RenderArrayProvider } from '@render-array/react';
import * as entry from '@render-array/twig';
import { join } from 'node:path';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { expectDrupalMarkup } from '../../../testing/markup';
import { conformance, recordings } from '../../../testing/recordings';

const extensions = [entry.twig];
const page = (array) => (
  <RenderArrayProvider extensions={extensions}>
    <RenderArray array={array} />
  </RenderArrayProvider>
);
const template = (source, context = {}) => ({ '#type': 'inline_template', '#template': source, '#context': context });
const html = (array) => renderToStaticMarkup(page(array));
const link = Object.freeze({ '#type': 'link', '#title': 'Go', '#url': '/go' });
const cases = recordings(join(conformance, 'render')).filter(({ name }) => name.startsWith('inline-template'));

test('has two exports', () => expect(Object.keys(entry).sort()).toEqual(['createTwig', 'twig']));
test('has two recordings', () => expect(cases).toHaveLength(2));
test.each(cases)("$name has Drupal's DOM", ({ read }) => expectDrupalMarkup(page(parse(read('json'))), read('html')));

test.each([
  [
    '<p>{{ link|merge({ "#weight": 5 }) }}<b>{{ link }}</b></p>',
    '<p><a href="/go">Go</a><b><a href="/go">Go</a></b></p>',
  ],
  [
    '{% set kept %}<i>{{ link|render }}</i>{% endset %}{{ [kept, "<"]|safe_join("<br>") }}',
    '<i><a href="/go">Go</a></i><br/>&lt;',
  ],
  ['{{ content|without("a") }}', 'B<a href="/go">Go</a>'],
  [
    '{{ link("<b>@a</b>"|t({ "@a": "<" }), "/a") }}{{ link("<b>", "/b") }}',
    '<a href="/a"><b>&lt;</b></a><a href="/b">&lt;b&gt;</a>',
  ],
  ['{{ { "#type": "html_tag", "#tag": "p", "#value": "a"|placeholder } }}', '<p><em class="placeholder">a</em></p>'],
  ['<p title="{{ content.b }}">{{ inner }}</p>', '<p title="B"><u>1</u></p>'],
])('prints the arrays of %s in their places', (source, expected) => {
  const content = { a: { '#markup': 'A' }, b: { '#markup': 'B' }, link };
  expect(
    html(template(source, { link, content, inner: template('<u>{{ n }}</u>', { n: 1 }) })).replaceAll('\n', ''),
  ).toBe(expected);
});

test('the output comes before the children, and inside the prefix and suffix', () => {
  const array = { ...template('a'), '#prefix': '<p>', '#suffix': '</p>', 0: { '#markup': 'b', '#weight': -9 } };
  expect(html(array)).toBe('<p>ab</p>');
});

test('the output is filtered', () => {
  const source =
    '<a href="{{ url }}" onclick="run()">{{ tag|raw }}</a><{{ {"#weight": 1} }}script><img src="/a" {{ link }} onerror="run()">';
  const root = document.createElement('div');
  root.innerHTML = html(template(source, { url: 'javascript:run()', tag: '<script>run()</script>', link }));
  expect(root.querySelector('a')).not.toBeNull();
  expect(root.querySelector('script, [onclick], [onerror], [href^="javascript"]')).toBeNull();
});

test('callbacks run, and metadata bubbles', () => {
  const body = { '#cache': { tags: ['node:1'] }, '#pre_render': [(element) => ({ ...element, '#markup': 'Late' })] };
  const array = template('{{ attach_library("shop/cart") }}{{ body|without("a") }}', { body });
  expect(normalize(array, { extensions }).metadata).toMatchObject({
    cache: { tags: ['node:1'] },
    attached: { library: ['shop/cart'] },
  });
  expect(html(array)).toBe('Late');
});

test('a broken template is left out, with a diagnostic', () => {
  const { diagnostics } = normalize({ broken: template('{{ 1 + }}'), next: { '#markup': 'Here' } }, { extensions });
  expect(diagnostics).toEqual([{ path: 'broken', message: expect.stringContaining('Invalid Twig in "1 +"') }]);
});

test('the templates of one array share their limits', () => {
  const options = { extensions: [entry.createTwig({ limits: { steps: 1000 } })] };
  const loop = template('{{ (1..400)|length }}');
  for (let run = 0; run < 2; run++) expect(normalize([loop, loop], options).diagnostics).toEqual([]);
  expect(() => normalize([loop, loop, loop], options)).toThrow('"steps" limit');
});

test('a template that prints itself is refused', () => {
  const source =
    '{% set next = { "#type": "inline_template", "#template": source, "#context": { source } } %}{{ next }}{{ next }}';
  expect(() => normalize(template(source, { source }), { extensions })).toThrow(/limit/);
});
