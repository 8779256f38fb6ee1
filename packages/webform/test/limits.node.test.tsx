import { RenderArrayProvider } from '@render-array/react';
import { twig } from '@render-array/twig';
import { Webform } from '@render-array/webform';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { restSite } from './support/restSite';

const numbered = (length, make) => Object.fromEntries(Array.from({ length }, (_, index) => [`f${index}`, make(index)]));
const text = { '#type': 'textfield', '#title': 'Text' };
const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 'x');
const print = (source, props = {}, provided = {}) =>
  renderToString(
    <RenderArrayProvider extensions={[twig]} onDiagnostic={() => {}} {...provided}>
      <Webform source={source} onSubmit={() => {}} {...props} />
    </RenderArrayProvider>,
  );

/** Each field is shown by the next, so the first depends on them all. */
const chain = (length, condition = { filled: true }) =>
  numbered(length, (index) => ({
    ...text,
    '#default_value': 'x',
    '#states': index + 1 < length ? { visible: { [`:input[name="f${index + 1}"]`]: condition } } : undefined,
  }));

test('a chain of conditions tests each link about once', () => {
  let tests = 0;
  const triggers = { counted: () => () => ++tests > 0 };
  expect(print(chain(2000, { counted: true }), {}, { triggers })).not.toContain('hidden=""');
  expect(tests).toBeLessThan(2000 * 5);
});

test('a chain of any length is cleared as it is sent', async () => {
  const { client, stored } = restSite({});
  await client.submit('form', { f4999: '' }, { source: chain(5000) });
  expect(new Set(Object.values(stored[0]))).toEqual(new Set(['']));
});

test('a pattern in a condition cannot stall a server', () => {
  const states = { visible: { ':input[name="a"]': { value: { pattern: '^([a-z]+ ?)+$' } } } };
  const source = { a: { ...text, '#prepopulate': true }, b: { ...text, '#states': states } };
  expect(print(source, { query: `a=${'a'.repeat(80)}!` })).toContain('hidden=""');
});

const doubling = (type, refer) =>
  numbered(40, (index) => ({ '#type': type, '#template': index ? refer(`f${index - 1}`).repeat(2) : 'xx' }));
const rowsOf = (element) => ({ '#type': 'webform_custom_composite', '#multiple__min_items': 500, '#element': element });
const many = numbered(2000, () => 'Label');

test.each([
  ['tokens that double', 'computed', doubling('webform_computed_token', (key) => `[webform_submission:values:${key}]`)],
  ['templates that double', 'computed', doubling('webform_computed_twig', (key) => `{{ data.${key} }}`)],
  [
    'templates that each stay within Twig’s limit',
    'steps',
    numbered(100, () => ({ '#type': 'webform_computed_twig', '#template': '{{ (1..400000)|length }}' })),
  ],
  ['questions times answers', 'controls', { a: { '#type': 'webform_likert', '#questions': many, '#answers': many } }],
  [
    'sources times destinations',
    'controls',
    { a: { '#type': 'webform_mapping', '#source': many, '#destination': many } },
  ],
  ['rows within rows', 'controls', { a: rowsOf({ b: rowsOf({ c: rowsOf({ text }) }) }) }],
  ['nested conditions', 'depth', { a: { ...text, '#states': { visible: nested(20_000) } } }],
])('%s are refused by the limit "%s"', (_what, limit, source) => {
  expect(() => print(source)).toThrow(`"${limit}" limit`);
});

test('an answer that is nested too deeply is refused by name', async () => {
  const [source, data] = [{ a: { '#type': 'location' } }, { a: nested(20_000) }];
  await expect(restSite({}).client.submit('form', data, { source })).rejects.toThrow('"depth" limit');
  expect(() => print(source, { defaultValues: data })).toThrow('"depth" limit');
});
