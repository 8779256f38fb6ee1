import { normalize, processSubmission, RenderArrayError } from '@render-array/core';
import { RenderArray, RenderArrayProvider } from '@render-array/react';
import fc from 'fast-check';
import { parseFragment, serialize } from 'parse5';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { anyArray, markup, settings, timeout } from './arbitraries';

afterEach(() => vi.restoreAllMocks());

const html = (array, onDiagnostic = () => {}) =>
  renderToStaticMarkup(
    <RenderArrayProvider onDiagnostic={onDiagnostic}>
      <RenderArray array={array} />
    </RenderArrayProvider>,
  ).replace(/<link rel="preload"[^>]*>/g, '');

function forbiddenIn(node) {
  const found = /^(?:script|style|iframe|object|embed|base|template|noscript)$/.test(node.tagName)
    ? [node.tagName]
    : [];
  for (const { name, value } of node.attrs ?? []) {
    const isUrl = /href$|^(?:src|action|formaction|data)$/.test(name);
    const isScript = (isUrl ? /^(?:javascript:|data:text)/i : /javascript:|\(["']?data:text/i).test(
      value.replace(/[^!-\uffff]/g, ''),
    );
    if (/^on|^srcdoc$|^http-equiv$|^is$/.test(name) || ((isUrl || name === 'style') && isScript))
      found.push(`${name}=${value}`);
  }
  return found.concat((node.childNodes ?? []).flatMap(forbiddenIn));
}

/** Runs `work`, which may throw our own error and no other. */
async function orOwnError(work) {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof RenderArrayError)) throw error;
  }
}

test('any JSON value renders with nothing forbidden in it, or gives our own error', { timeout }, async () => {
  // React remarks on nonsense such as a made-up attribute, which is not what this is about.
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const check = (array) =>
    orOwnError(() => {
      const problems = [...normalize(array).diagnostics];
      expect(forbiddenIn(parseFragment(html(array, (problem) => problems.push(problem))))).toEqual([]);
      // A crash that is caught for one element is still ours to fix.
      expect(problems.filter(({ message }) => /left out: (?!.*(?:#lazy_builder))/.test(message))).toEqual([]);
      expect(Object.keys(Object.prototype)).toEqual([]);
    });
  await fc.assert(fc.asyncProperty(fc.oneof({ arbitrary: anyArray, weight: 9 }, fc.jsonValue()), check), settings);
});

test('any post to any array gives a result, or our own error', { timeout }, async () => {
  const names = fc.array(
    fc.constantFrom('a', 'b', '0', '', 'date', 'fids', 'pass1', '__proto__', 'constructor', 'op'),
    { minLength: 1, maxLength: 3 },
  );
  const body = fc.array(
    fc.tuple(
      names.map(([first, ...rest]) => first + rest.map((key) => `[${key}]`).join('')),
      fc.oneof(fc.string(), fc.constantFrom('a', '0', '1')),
    ),
  );
  const check = (array, entries) =>
    orOwnError(async () => {
      const { errors } = await processSubmission({ '#type': 'form', a: array }, new URLSearchParams(entries));
      expect(Object.values(errors).filter((message) => typeof message !== 'string')).toEqual([]);
      expect(Object.keys(Object.prototype)).toEqual([]);
    });
  await fc.assert(fc.asyncProperty(anyArray, body, check), {
    ...settings,
    examples: [
      [{ '#type': 'password', '#input': false }, []],
      [{ '#takes_input': true }, []],
    ],
  });
});

test('filtered markup holds nothing forbidden, however it is split and whatever tags it allows', { timeout }, () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const allowed = fc.option(
    fc.constant('a div iframe img input math option script select style svg textarea title'.split(' ')),
    { nil: undefined },
  );
  const check = (text, cut, tags) => {
    const parts = [text.slice(0, cut), text.slice(cut)].map((part) => ({ '#markup': part, '#allowed_tags': tags }));
    expect(forbiddenIn(parseFragment(html(parts)))).toEqual([]);
  };
  fc.assert(fc.property(markup, fc.nat(40), allowed, check), settings);
});

const normalForm = (text) => serialize(parseFragment(text));
const tag = (name, content, omitsEnd = fc.constant(false)) =>
  fc
    .tuple(name, fc.array(content, { maxLength: 3 }), omitsEnd)
    .map(([name, parts, isOpen]) => `<${name}>${parts.join('')}${isOpen ? '' : `</${name}>`}`);
const [one, maybe] = [fc.constantFrom, fc.boolean()];
const { flow: wellFormed } = fc.letrec((tie) => ({
  inline: fc.oneof({ maxDepth: 3 }, one('text', ' ', '&amp;', '<br>'), tag(one('b', 'em', 'span'), tie('inline'))),
  flow: fc.oneof(
    { maxDepth: 3 },
    tie('inline'),
    tag(one('p', 'h2', 'pre'), tie('inline')),
    tag(one('div', 'section'), fc.oneof(tie('flow'), tag(one('p'), one('text'), maybe))),
    tag(one('ul'), tag(one('li'), tie('flow'), maybe)),
    tag(one('dl'), tag(one('dt', 'dd'), tie('flow'), maybe)),
    tag(one('table'), fc.oneof(tie('row'), tag(one('thead', 'tbody'), tie('row'), maybe))),
  ),
  row: tag(one('tr'), tag(one('td', 'th'), tie('flow'), maybe), maybe),
}));

/** The tree's own nesting, with nothing left for a parser to repair. */
const spell = (nodes) =>
  nodes
    .map((node) =>
      typeof node === 'string'
        ? node.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
        : /^(?:br|hr|img|col)$/.test(node.tag)
          ? `<${node.tag}>`
          : `<${node.tag}>${spell(node.children)}</${node.tag}>`,
    )
    .join('');

test('balancing agrees with parse5 on well-formed markup, wherever elements split it', { timeout }, () => {
  const check = (text) => {
    const parts = text.split(/(?=<)/).map((part) => ({ '#markup': part }));
    expect(spell(normalize(parts).children)).toBe(normalForm(text));
  };
  fc.assert(fc.property(wellFormed, check), settings);
});

test('whatever the markup, a browser reads back the tree that the server printed', { timeout }, () => {
  const check = (text) => {
    const printed = spell(normalize({ '#markup': text }).children);
    // A serializer does not write the line break that a parser drops after <pre>.
    expect(normalForm(printed.replaceAll('<pre>', '<pre>\n'))).toBe(printed);
  };
  fc.assert(fc.property(markup, check), { ...settings, examples: [['<h1><table><h2>'], ['<ruby><li><rt>']] });
});
