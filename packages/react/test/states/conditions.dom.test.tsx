import { normalize, processSubmission, webformTriggers } from '@render-array/core';
import { RenderArray, RenderArrayProvider } from '@render-array/react';
import { fireEvent, render } from '@testing-library/react';
import { describe, expect, test } from 'vitest';

const text = (more = {}) => ({ '#type': 'textfield', '#title': 'Text', ...more });
const when = (selector, condition, state = 'visible') => text({ '#states': { [state]: { [selector]: condition } } });
const control = (name) => document.querySelector(`[name="${name}"]`);
const isShown = (name) => !control(name).closest('[hidden]');
const type = (name, value) => fireEvent.change(control(name), { target: { value } });

function mount(array, triggers = webformTriggers) {
  const diagnostics = [];
  render(
    <RenderArrayProvider extensions={[{ triggers }]} onDiagnostic={({ message }) => diagnostics.push(message)}>
      <RenderArray array={array} />
    </RenderArrayProvider>,
  );
  return diagnostics;
}

describe('selectors', () => {
  test.each(['visible', 'invisible', 'required', 'enabled'])('%s on one that matches nothing does nothing', (state) => {
    const diagnostics = mount({ a: text(), b: when(':input[name="gone"]', { unchecked: true }, state) });
    expect([isShown('b'), control('b').required, control('b').disabled]).toEqual([true, false, false]);
    expect(diagnostics).toEqual([expect.stringContaining('matches no field')]);
  });

  test.each([
    [':input[name="size"]:not([value="s"])', 'ml'],
    [':input[name="size"]:not([value="s"], [value="m"])', 'l'],
    [':input[name="size"]:not( :not([value=s]) )', 's'],
    ['input:is([value="s"], [value="l"])', 'sl'],
    ['#edit-size-s, #edit-size-m', 'sm'],
    ['.order :input[name="size"][value="m"]', 'm'],
    ['.layout .js-form-type-radio [data-drupal-selector="edit-size-l"]', 'l'],
  ])('%s finds %s', (selector, wanted) => {
    const diagnostics = mount({
      '#type': 'form',
      '#attributes': { class: ['order'] },
      open: { '#markup': '<div class="layout"><p>Pick one.<br></p>' },
      size: { '#type': 'radios', '#title': 'Size', '#options': { s: 'S', m: 'M', l: 'L' } },
      close: { '#markup': '</div>' },
      b: when(selector, { checked: true }),
    });
    const showing = [...'sml'].filter((key) => {
      fireEvent.click(document.querySelector(`[value="${key}"]`));
      return isShown('b');
    });
    expect([showing.join(''), diagnostics]).toEqual([wanted, []]);
  });

  test('markup that was closed before a field is not around it', () => {
    const array = { open: { '#markup': '<div class="x"></div>' }, a: text(), b: when('.x input', { filled: true }) };
    expect(mount(array)).toEqual([expect.stringContaining('matches no field')]);
  });

  test('one past the limit is refused by name', () => {
    const { diagnostics } = normalize({ a: text(), b: when(`[name=${' '.repeat(40_000)}"`, { filled: true }) });
    expect(diagnostics).toEqual([{ path: 'b.#states', message: expect.stringContaining('limit of 5000') }]);
  });

  test('with the class of the form in front, 2,000 of them stay within the limit on comparisons', () => {
    const fields = Array.from({ length: 2000 }, (_, index) => [
      `f${index}`,
      when(`.big :input[name="f${index + 1}"]`, { empty: true }),
    ]);
    const array = { '#type': 'form', '#attributes': { class: ['big'] }, ...Object.fromEntries(fields), f2000: text() };
    expect(normalize(array, { limits: { comparisons: 20_000 } }).diagnostics).toEqual([]);
  });
});

describe('triggers', () => {
  test.each([
    [{ value: { greater: 4 } }, ['12 kg', '4.5'], ['4', 'kg', '']],
    [{ less_equal: '4' }, ['4', '-1e3'], ['5', '']],
    [{ value: { between: '3:7' } }, ['3', '7 m'], ['8', 'x', '']],
    [{ value: { '!between': '3:' } }, ['2', 'x'], ['3', '']],
    [{ value: { pattern: '^\\d+$' } }, ['12'], ['a', '']],
    [{ value: { '!pattern': '^\\d+$' } }, ['a', ''], ['12']],
  ])('%j holds for %j and not for %j', (condition, holding, failing) => {
    mount({ a: text(), b: when(':input[name="a"]', condition, 'visible-slide') });
    expect([...holding, ...failing].filter((value) => (type('a', value), isShown('b')))).toEqual(holding);
  });

  test('an application adds its own, and the server knows it too', async () => {
    const triggers = { longer: (length) => (watched) => watched.value.length > length };
    const array = { a: text(), b: when(':input[name="a"]', { longer: 2 }, 'required') };
    mount(array, triggers);
    type('a', 'abc');
    expect(control('b').required).toBe(true);
    const { errors } = await processSubmission(array, new URLSearchParams('a=abc&b='), { triggers });
    expect(Object.keys(errors)).toEqual(['b']);
  });

  test('one that is unknown or invalid is reported, and hides nothing', () => {
    const array = { a: text(), b: when('#edit-a', { lesss: 3 }), c: when('#edit-a', { pattern: '(' }) };
    expect(mount(array)).toEqual([
      expect.stringContaining('Unknown trigger "lesss"'),
      expect.stringContaining('The trigger "pattern" is ignored'),
    ]);
    expect([isShown('b'), isShown('c')]).toEqual([true, true]);
  });

  test('a pattern that would search for years gives up on a server', () => {
    const a = text({ '#default_value': `${'a'.repeat(80)}!` });
    mount({ a, b: when('#edit-a', { value: { pattern: '^([a-z]+ ?)+$' } }) });
    expect(isShown('b')).toBe(false);
  });
});

describe('#states_clear', () => {
  const chain = (length, more = {}) => ({
    '#states_clear': true,
    f0: text(),
    ...Object.fromEntries(
      Array.from({ length }, (_, index) => [
        `f${index + 1}`,
        { ...when(`[name="f${index}"]`, { filled: true }), '#default_value': 'x', ...more },
      ]),
    ),
  });

  test('makes a hidden field blank to other conditions', () => {
    mount(chain(2));
    expect([isShown('f1'), isShown('f2')]).toEqual([false, false]);
  });

  test('is turned off on a field', () => {
    mount(chain(2, { '#states_clear': false }));
    expect([isShown('f1'), isShown('f2')]).toEqual([false, true]);
  });
});
