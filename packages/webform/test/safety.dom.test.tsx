import { RenderArrayError } from '@render-array/core';
import { twig } from '@render-array/twig';
import { Webform } from '@render-array/webform';
import { fireEvent, screen } from '@testing-library/react';
import fc from 'fast-check';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { elements } from '../src/theme/elements';
import { control, field, renderWebform } from './support/render';

afterEach(() => void vi.restoreAllMocks());

const SCRIPT = '<script>alert(1)</script><img src=x onerror=alert(1)><a href="javascript:alert(1)">a</a>';
const TYPES = [
  ...Object.keys(elements),
  ...'checkbox checkboxes date datelist datetime details fieldset hidden managed_file number radios range select table text_format textarea textfield'.split(
    ' ',
  ),
];
const TEXTS =
  'title description help help_title more more_title markup text template message_message message_type terms_content terms_title title_tag field_prefix prefix placeholder default_value required_error other__title other__option_label first__title submit__label min_text counter_type counter_maximum_message multiple__add_more_button_label options_display'.split(
    ' ',
  );

function dangers(root) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(/^(script|iframe|object|style)$/.test(element.localName) ? [element.localName] : []),
    ...[...element.attributes]
      .filter(({ name, value }) => name.startsWith('on') || /^javascript:/i.test(value))
      .map(({ name }) => name),
  ]);
}

test('no property of any type leads to a script', () => {
  const attributes = {
    onclick: 'alert(1)',
    onClick: 'alert(1)',
    dangerouslySetInnerHTML: { __html: SCRIPT },
    formaction: 'javascript:alert(1)',
  };
  const properties = {
    ...Object.fromEntries(TEXTS.map((name) => [`#${name}`, SCRIPT])),
    ...Object.fromEntries(
      ['attributes', 'wrapper_attributes', 'label_attributes', 'submit__attributes'].map((name) => [
        `#${name}`,
        attributes,
      ]),
    ),
    ...Object.fromEntries(
      ['options', 'questions', 'answers', 'header'].map((name) => [`#${name}`, { a: `${SCRIPT} -- ${SCRIPT}` }]),
    ),
    '#tag': 'script',
  };
  const source = {
    '#attributes': attributes,
    ...Object.fromEntries(
      TYPES.filter((type) => !/page|card/.test(type)).map((type) => [type, { ...properties, '#type': type }]),
    ),
  };
  const { container } = renderWebform({ source }, { extensions: [twig] });
  expect(container.querySelectorAll('input').length).toBeGreaterThan(50);
  expect(dangers(container)).toEqual([]);
});

test('a visitor’s text stays text wherever it is shown', async () => {
  const typed = `<i>[webform:id]{{ 1 }}</i>&amp;${SCRIPT}`;
  const token = '[webform_submission:values:a]';
  const source = {
    a: field('textarea', 'A'),
    b: field('webform_computed_token', 'B', { '#template': token }),
    c: field('webform_computed_token', 'C', { '#template': `<p>${token}</p>` }),
    d: field('webform_computed_twig', 'D', { '#template': '{{ data.a }}' }),
    e: field('webform_computed_twig', 'E', { '#template': `<p>{{ webform_token('${token}') }}</p>` }),
  };
  const settings = { preview: 1, preview_message: token, confirmation_title: token, confirmation_message: token };
  const onSubmit = vi.fn().mockReturnValueOnce({ errors: { '': typed } });
  const { container, press } = renderWebform({ source, settings, onSubmit }, { extensions: [twig] });
  const expectText = (selector, count) => {
    expect([...container.querySelectorAll(selector)].map((each) => each.textContent)).toEqual(Array(count).fill(typed));
    expect(container.querySelector('i, img, script')).toBeNull();
  };
  fireEvent.change(control('a'), { target: { value: typed } });
  expectText('.webform-computed', 4);
  await press('preview');
  expectText('dd, .webform-message', 6);
  await press('submit');
  expectText('.form-error-summary li', 1);
  await press('submit');
  await screen.findByRole('heading');
  expectText('h2, .webform-confirmation__message', 2);
});

test('no key reaches a prototype', async () => {
  const source = JSON.parse(`{
    "__proto__": { "#type": "textfield", "polluted": {} },
    "constructor": { "#type": "textfield", "#title": "A", "#prepopulate": true },
    "toString": { "#type": "constructor", "#options": "__proto__" },
    "link": { "#type": "webform_link", "#prepopulate": true },
    "pets": { "#type": "webform_custom_composite", "#element": { "__proto__": { "#type": "textfield" }, "a": { "#type": "textfield" } } }
  }`);
  const translation = JSON.parse('{ "__proto__": { "#polluted": 1 }, "link": { "#__proto__": { "polluted": 1 } } }');
  const { press, sent } = renderWebform({
    source,
    translation,
    query: 'constructor=x&link[__proto__]=1&__proto__[polluted]=1',
  });
  await press('submit');
  expect(sent()).toEqual({ constructor: 'x', pets: [] });
  expect([{}.polluted, {}['#polluted']]).toEqual([undefined, undefined]);
});

test('generated options and rows are bounded', () => {
  const render = (element) => renderToString(<Webform source={{ a: { '#title': 'A', ...element } }} />);
  expect(() => render({ '#type': 'webform_scale', '#max': 1e12 })).toThrow('"options" limit');
  expect(() => render({ '#type': 'datelist', '#date_year_range': '0:999999999' })).toThrow('"options" limit');
  expect(render({ '#type': 'webform_rating', '#max': 1e12 }).match(/data-fill/g)).toHaveLength(100);
  expect(
    render({ '#type': 'textfield', '#multiple': true, '#multiple__min_items': 1e12 }).match(/type="text"/g),
  ).toHaveLength(500);
});

test('a limit is named, and can be changed', () => {
  const source = { a: { '#type': 'container', b: field('textfield', 'B') } };
  expect(() => renderToString(<Webform source={source} limits={{ depth: 1 }} />)).toThrow('"depth" limit of 1');
  expect(() => renderToString(<Webform source={source} limits={{ elements: 1 }} />)).toThrow('raise limits.elements');
});

test('any properties render, or give our own error', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const names = [
    ...TEXTS,
    ...'options answers questions element states multiple min max step flex header input_mask date_part_order date_date_min attributes wrapper_attributes access_create_roles options_all na_answer file_extensions multiple__min_items'.split(
      ' ',
    ),
  ];
  const properties = fc.dictionary(fc.constantFrom(...names.map((name) => `#${name}`)), fc.jsonValue({ maxDepth: 2 }), {
    maxKeys: 8,
  });
  const element = fc.tuple(fc.constantFrom(...TYPES), properties).map(([type, rest]) => ({ ...rest, '#type': type }));
  const source = fc.tuple(element, element, element).map(([a, b, c]) => ({ a, b: { ...b, c } }));
  fc.assert(
    fc.property(source, (given) => {
      try {
        expect(renderToString(<Webform source={given} />)).toContain('<form');
      } catch (error) {
        if (!(error instanceof RenderArrayError)) throw error;
      }
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 300) },
  );
});
