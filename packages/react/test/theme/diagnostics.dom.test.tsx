import { afterEach, expect, test, vi } from 'vitest';
import { app, mount, text } from '../helpers';

afterEach(() => vi.unstubAllEnvs());

function told(array, options) {
  const onDiagnostic = vi.fn();
  const { rerender } = mount(array, { onDiagnostic, ...options });
  rerender(app({ ...array }, { onDiagnostic, ...options, locale: 'nl' }));
  return () => onDiagnostic.mock.calls.map(([{ path, message }]) => `${path}: ${message}`);
}
const Nothing = () => null;

test('a #theme that nothing implements is named, but not the id of a form', () => {
  const array = { a: { '#theme': 'image_style' }, b: { '#type': 'form', '#form_id': 'b', '#theme': ['b'] } };
  expect(told(array)()).toEqual([expect.stringMatching(/^a.#theme: .*"image_style"/)]);
});

test('a misspelt property is named once, with the right spelling', () => {
  expect(told({ g: { a: text('A', { '#requird': true }), b: { '#type': 'textfield', '#titel': 'B' } } })()).toEqual([
    expect.stringMatching(/^g.a.#requird: .*"#required"/),
    expect.stringMatching(/^g.b.#titel: .*"#title"/),
  ]);
});

test.each([
  ['components', 'input__textfeild', 'input__textfield'],
  ['components', 'form_elemnt__mine', 'form_element__mine'],
  ['preprocess', 'selcet', 'select'],
])('the key of %s %s is taken for %s', (option, given, meant) => {
  expect(told({}, { [option]: { [given]: Nothing } })()).toEqual([expect.stringMatching(`"${given}".*"${meant}"`)]);
});

test("the application's own names are left alone", () => {
  const array = { a: text('A', { '#colour': 'red' }), b: { '#theme': 'card', '#titles': [] } };
  const components = { card: Nothing, input__time: Nothing, input__textlike: Nothing, form_element__mine: Nothing };
  expect(told(array, { components, hooks: { card: { variables: { titles: [] } } } })()).toEqual([]);
});

test('in production, only debug looks for misspellings', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const array = { a: text('A', { '#requird': true }) };
  const [quiet, debugged] = [told(array), told(array, { debug: true })];
  await vi.waitFor(() => expect(debugged()).toHaveLength(1), 30_000);
  expect(quiet()).toEqual([]);
});
