import { normalize, RenderArrayError } from '@render-array/core';
import { describe, expect, test } from 'vitest';

const diagnosticsOf = (array, options) => normalize(array, options).diagnostics;
const attributesOf = (element) => normalize({ a: element }).children[0].theme.variables.attributes;

describe('diagnostics name the path and the fix', () => {
  test.each([
    [{ address: { city: { '#type': 'select', '#options': 'Oslo' } } }, 'address.city.#options', '{ "s": "Small" }'],
    [{ a: { '#type': 'textfeild' } }, 'a.#type', 'The nearest is "textfield"'],
    [{ a: { '#type': 7 } }, 'a.#type', 'must be a string'],
    [{ a: { '#type': 'textfield', title: 'A' } }, 'a.title', 'write "#title"'],
    [{ a: { '#type': 'textfield', '#pattern': '(' } }, 'a.#pattern', 'no valid regular expression'],
    [{ a: { '#theme_wrappers': ['none'] } }, 'a.#theme_wrappers', 'No component implements "none"'],
    [{ a: { '#pre_render': ['Drupal\\x\\Y::z'] } }, 'a.#pre_render', 'add it to the callbacks option'],
    [{ a: { '#pre_render': [async () => ({})] } }, 'a', 'Use #lazy_builder'],
    [{ a: { '#access_callback': 'isAdmin', '#markup': 'x' } }, 'a.#access_callback', 'The element is hidden'],
    [{ a: { '#type': 'textfield', '#access': {} } }, 'a.#access', 'give a boolean'],
    [{ a: { '#type': 'link', '#title': 'A', '#url': {} } }, 'a.#url', 'Give it as a string'],
    [{ a: { '#type': 'link', '#title': 'A', '#url': 'entity:node/1' } }, 'a.#url', 'resolveUrl'],
    [{ a: { '#type': 'container', '#attributes': { onclick: 'run()' } } }, 'a.#attributes', '"onclick"'],
    [{ a: { '#type': 'html_tag', '#tag': 'script' } }, 'a.#tag', 'allow.tags'],
    [
      { a: { '#type': 'textfield', '#states': { visible: { '#none': { checked: true } } } } },
      'a.#states',
      '#none matches no field',
    ],
    [{ a: { '#type': 'textfield', '#states': { visibel: {} } } }, 'a.#states', 'Unknown state "visibel"'],
    [
      { a: { '#type': 'details', '#group': 'b', b: { '#type': 'details', c: { '#type': 'textfield' } } } },
      'a.#group',
      'into itself',
    ],
    [{ a: { '#lazy_builder': 'build' } }, 'a', 'must be a pair'],
    [{ a: { '#lazy_builder': ['build', [{}]] } }, 'a', 'must be scalars'],
    [{ a: { '#lazy_builder': ['build', []], b: {} } }, 'a', 'can have no children'],
    [{ a: { '#lazy_builder': ['build', []], '#prefix': 'x' } }, 'a', 'Let the builder return #prefix'],
    [{ a: { '#lazy_builder': ['build', []] } }, 'a', '"build" is not registered'],
    [{ a: { '#create_placeholder': true } }, 'a.#create_placeholder', 'needs a #lazy_builder'],
  ])('%j', (array, path, words) => {
    expect(diagnosticsOf(array)).toEqual([{ path, message: expect.stringContaining(words) }]);
  });
});

describe('refusals', () => {
  const nest = (depth) => (depth === 0 ? {} : { a: nest(depth - 1) });
  const bomb = (depth, inner = depth && bomb(depth - 1)) => (depth === 0 ? ['x'] : [inner, inner, inner, inner]);
  const cycle = { a: { b: {} } };
  cycle.a.b.c = cycle.a;
  const endless = (element) => ({ ...element, child: { '#pre_render': [endless] } });
  const growing = (element) => void (element.child = { '#process': [growing] });

  test.each([
    ['text', '{}', 'invalid', 'parse()'],
    ['a cycle', cycle, 'cycle', 'at a.b.c'],
    ['depth', nest(200), 'limit', '"depth"'],
    ['depth in markup', { '#markup': '<div>'.repeat(200) }, 'limit', '"depth"'],
    ['endless #pre_render', { '#pre_render': [endless] }, 'limit', '"depth"'],
    ['endless #process', { '#type': 'form', '#process': [growing] }, 'limit', '"depth"'],
    ['shared references, as expanded', { '#theme': 'item_list', '#items': bomb(40) }, 'limit', '"elements"'],
    [
      'generated options',
      { a: { '#type': 'datelist', '#date_year_range': '1:999999999' } },
      'limit',
      '"options" limit of 20000 is exceeded at a.#options',
    ],
    ['rows', { '#type': 'table', '#rows': Array.from({ length: 20_001 }, () => 'x') }, 'limit', '"rows"'],
    ['tags in markup', { '#markup': '<br>'.repeat(500_001) }, 'limit', '"tokens"'],
    [
      'selectors that each match every field',
      Array(2000).fill({ '#type': 'checkbox', '#states': { checked: { ':input': { checked: true } } } }),
      'limit',
      '"comparisons"',
    ],
    ['unknown types', Array(10_000).fill({ '#type': 'x' }), 'limit', '"comparisons"'],
    ['wrappers', { '#theme_wrappers': Array(101).fill('container') }, 'limit', '"depth"'],
    ['a shared string, as expanded', Array(300).fill({ '#markup': 'x'.repeat(100_000) }), 'limit', '"sourceSize"'],
    [
      'the options of all lists',
      Array(20).fill({ '#type': 'datelist', '#date_year_range': '1:19000' }),
      'limit',
      '"elements"',
    ],
    [
      'attributes that options repeat',
      { a: { '#type': 'radios', '#options': Array(2000).fill('x'), '#attributes': { title: 'x'.repeat(100_000) } } },
      'limit',
      '"outputSize"',
    ],
  ])('%s', (_name, array, code, words) => {
    expect(() => normalize(array)).toThrow(RenderArrayError);
    expect(() => normalize(array)).toThrow(expect.objectContaining({ code, message: expect.stringContaining(words) }));
  });

  test('selectors by name or by id cost a comparison or two each', () => {
    const visibleIf = (selector) => ({ '#type': 'textfield', '#states': { visible: { [selector]: { value: 'a' } } } });
    const selectors = [':input[name="0"]', '#edit-1', 'input[id="edit-2"]', '[data-drupal-selector="edit-3"]'];
    const form = [...selectors.map(visibleIf), ...Array(100).fill({ '#type': 'textfield' })];
    expect(normalize(form, { limits: { comparisons: 20 } }).diagnostics).toEqual([]);
  });

  test('a selector finds the tag at the start of a long prefix, and an endless one is refused', () => {
    const form = (prefix) => ({
      a: { '#type': 'checkbox', '#prefix': `<div id="box">${prefix}` },
      b: { '#type': 'textfield', '#states': { visible: { '#box input': { checked: true } } } },
    });
    expect(diagnosticsOf(form('words '.repeat(1000)))).toEqual([]);
    expect(() => normalize(form('<br>'.repeat(100)), { limits: { comparisons: 100 } })).toThrow('"comparisons"');
  });

  test('a limit can be moved', () => {
    expect(normalize(nest(200), { limits: { depth: 300 } }).diagnostics).toEqual([]);
    expect(() => normalize(nest(5), { limits: { depth: 3 } })).toThrow('limit of 3');
  });
});

describe('arrays as PHP encodes them', () => {
  test.each([
    [{ '#required': '1' }, { required: true }],
    [{ '#disabled': 1, '#attributes': [] }, { disabled: true }],
    [
      { '#attributes': ' class="a b" data-x="1 &amp; 2" readonly' },
      { className: 'a b form-text', 'data-x': '1 & 2', readOnly: true },
    ],
    [
      { '#placeholder': { '#markup': '<b>Type</b>' }, '#default_value': {} },
      { placeholder: 'Type', value: '' },
    ],
    [{ '#default_value': 0.00001 }, { value: '1.0E-5' }],
    [{ '#access': null, '#value': null, '#default_value': 0 }, { value: '0' }],
  ])('%j', (properties, expected) =>
    expect(attributesOf({ '#type': 'textfield', ...properties })).toMatchObject(expected),
  );

  test('"0" is false, and null removes a default', () => {
    const attributes = attributesOf({
      '#type': 'textfield',
      '#required': '0',
      '#disabled': '0',
      '#maxlength': null,
      '#title': null,
      '#attributes': null,
    });
    expect(Object.keys(attributes)).toEqual([
      'className',
      'data-drupal-selector',
      'type',
      'id',
      'name',
      'value',
      'size',
    ]);
  });

  test('a Map keeps its order', () => {
    const { options } = normalize({
      a: {
        '#type': 'select',
        '#options': new Map([
          [2, 'b'],
          [1, 'a'],
        ]),
      },
    }).children[0].theme.variables;
    expect(options.map(({ value }) => value)).toEqual(['2', '1']);
  });

  test("a PHP callable is skipped, and the type's own runs", () => {
    expect(attributesOf({ '#type': 'email', '#pre_render': [['Drupal\\x\\Y', 'z']] }).type).toBe('email');
  });
});

describe('building a form', () => {
  test('goes top down: the value, #process, the children, #after_build', () => {
    const calls = [];
    const log = (name) => (element) => void calls.push(`${name} ${element['#path']}`);
    const callbacks = { '#value_callback': log('value'), '#process': [log('process')], '#after_build': [log('after')] };
    normalize({ a: { '#type': 'textfield', ...callbacks, b: { '#type': 'textfield', ...callbacks } } });
    expect(calls).toEqual(['value a', 'process a', 'value a.b', 'process a.b', 'after a.b', 'after a']);
  });

  test('callbacks change a copy, however deep they reach', () => {
    const change = (element) => void ((element.a['#options'].y = 'Y'), element['#attributes'].class.push('x'));
    const array = {
      '#type': 'form',
      '#attributes': { class: [] },
      '#process': [change],
      a: { '#type': 'select', '#options': { x: 'X' } },
    };
    expect(normalize(array).children[0].children[0].theme.variables.options).toHaveLength(2);
    expect([array.a['#options'], array['#attributes']]).toEqual([{ x: 'X' }, { class: [] }]);
  });

  test("a callback that adds to a default leaves the type's own alone", () => {
    const wrap = (element) => void element['#theme_wrappers'].push('container');
    const wrappersOf = (more) => normalize({ a: { '#type': 'textfield', ...more } }).children[0].wrappers;
    expect(wrappersOf({ '#process': [wrap] })).toHaveLength(2);
    expect(wrappersOf({})).toHaveLength(1);
  });

  test.each(['datetime', 'datelist'])('a %s that takes no input still shows its default', (type) => {
    const tree = normalize({ '#type': 'form', a: { '#type': type, '#input': false, '#default_value': '2031-02-03' } });
    expect(tree.diagnostics).toEqual([]);
    expect(tree.form.controls.get(type === 'datetime' ? 'a[date]' : 'a[year]').initial).toMatch(/^2031/);
  });

  test('a button with an empty #name has none', () => {
    expect(attributesOf({ '#type': 'submit', '#value': 'Search', '#name': '' })).not.toHaveProperty('name');
  });

  test.each([
    ['core/a.png', '/core/a.png'],
    ['/a.png', '/a.png'],
    ['https://example.com/a.png', 'https://example.com/a.png'],
  ])('the file %s is at %s', (given, src) => {
    expect(attributesOf({ '#type': 'image_button', '#src': given }).src).toBe(src);
    expect(attributesOf({ '#theme': 'image', '#uri': given }).src).toBe(src);
  });

  test('a root that is a field gets a name', () => {
    expect(normalize({ '#type': 'textfield', '#name': 'q' }).children[0].theme.variables.attributes).toMatchObject({
      name: 'q',
      id: 'edit-q',
    });
  });

  test('month names follow the locale', () => {
    const [list] = normalize({ a: { '#type': 'datelist', '#date_part_order': ['month'] } }, { locale: 'fr' }).children;
    expect(list.children[0].theme.variables.options[2].label).toBe('févr.');
  });
});
