import { normalize, processSubmission, tokenize } from '@render-array/core';
import { describe, expect, test } from 'vitest';

const tag = (name, attributes) => ({ '#type': 'html_tag', '#tag': name, '#attributes': attributes });
const printed = (array, allow) => normalize(array, { allow }).children[0]?.attributes;
const spell = (nodes) => nodes.map((node) => (node.tag ? `<${node.tag}>${spell(node.children)}</>` : node)).join('');

test.each([
  ['link', { rel: 'stylesheet' }],
  ['link', { rel: 'Alternate StyleSheet' }],
  ['link', { rel: 'modulepreload' }],
  ['meta', { name: 'referrer' }],
])('<%s %j> is printed only if it is allowed', (name, attributes) => {
  expect([printed(tag(name, attributes)), printed(tag(name, attributes), { tags: [name] })]).toEqual([
    undefined,
    attributes,
  ]);
  expect(
    printed({ '#markup': `<${name} ${Object.entries(attributes)[0].join('="')}">`, '#allowed_tags': [name] }),
  ).toBeUndefined();
});

test('a link that describes the page is printed', () => {
  expect(printed(tag('link', { rel: 'canonical', href: '/a' }))).toEqual({ rel: 'canonical', href: '/a' });
});

test("a button reaches another form only if that is allowed, and never a script's URL", () => {
  const button = tag('button', { form: 'login', formaction: '/steal', formmethod: 'get' });
  const allow = { attributes: ['form', 'formaction'] };
  expect([printed(button), printed(button, allow)]).toEqual([{}, { form: 'login', formAction: '/steal' }]);
  expect(printed(tag('button', { formaction: 'javascript:run()' }), allow)).toEqual({});
});

test.each([
  ['img', { name: 'createElement' }, {}],
  ['img', { name: 'my-logo', id: 'cookie' }, { id: 'cookie' }],
  ['form', { name: 'querySelector' }, {}],
  ['form', { name: 'my_form' }, { name: 'my_form' }],
  ['input', { name: 'setAttribute', id: 'parentNode' }, { name: ' setAttribute' }],
  ['h2', { id: 'parentNode' }, { id: 'parentNode' }],
  ['div', { id: 'S:0' }, {}],
  ['form', { style: 'outer-h-t-m-l: x; color: red' }, { style: { color: 'red' } }],
])('<%s %j> hides nothing of the page', (name, given, kept) => expect(printed(tag(name, given))).toEqual(kept));

test('a name that is printed after a space is read without it', async () => {
  const { values } = await processSubmission({ setAttribute: { '#type': 'textfield' } }, '+setAttribute=a');
  expect(values).toEqual({ setAttribute: 'a' });
});

describe('allow.richMarkup', () => {
  const allow = { richMarkup: true };
  const rich = (markup) => spell(normalize({ '#markup': markup }, { allow }).children);

  test('keeps controls, frames and SVG, which are otherwise dropped', () => {
    const markup = '<label>a<input></label><iframe></iframe><svg><linearGradient/></svg>';
    expect(rich(markup)).toBe('<label>a<input></></><iframe></><svg><linearGradient></></>');
    expect(spell(normalize({ '#markup': markup, '#allow': allow }).children)).toBe('a');
  });

  test('drops scripts with their text, handlers, and documents in frames', () => {
    expect(
      rich('a<script>if (1<b) run("</b>")</script><style>p{}</style><noscript><p>no</p></noscript><object>b'),
    ).toBe('ab');
    const markup = '<iframe title="a: b > c" style="color:red" onload="run()" srcdoc="x" src="javascript:run()">';
    expect(printed({ '#markup': markup }, allow)).toEqual({ title: 'a: b > c', style: { color: 'red' } });
  });
});

test('a tag keeps its key when markup is added before it', () => {
  const keyOf = (before) => normalize({ '#markup': `${before}<div data-drupal-selector="a">` }).children.at(-1).key;
  expect(keyOf('<p>New</p>')).toBe(keyOf(''));
});

test('tokenize says where each tag stands', () => {
  expect([...tokenize('a&amp;<b id="x">')]).toEqual([
    'a&',
    { name: 'b', closes: false, attributes: ' id="x"', start: 6, end: 16 },
  ]);
});
