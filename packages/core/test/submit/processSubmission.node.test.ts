import { processSubmission } from '@render-array/core';
import { parse } from '@render-array/core/parse';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { conformance, recordings } from '../../../../testing/recordings';

const text = (more) => ({ '#type': 'textfield', '#title': 'T', ...more });
const post = (field, body, options) => processSubmission({ a: field }, body, options);
const sizes = { s: 'Small', m: 'Medium' };

describe('callbacks', () => {
  test("validation goes children first, then the form's, and #submit runs only for a valid form", async () => {
    const calls = [];
    const log = (name) => [async () => void calls.push(name)];
    const array = {
      '#type': 'form',
      '#validate': log('form validate'),
      '#submit': log('form submit'),
      g: { '#element_validate': log('group'), a: text({ '#required': true, '#element_validate': log('field') }) },
      save: { '#type': 'submit', '#value': 'Save' },
      own: { '#type': 'submit', '#value': 'Own', '#validate': log('own validate'), '#submit': log('own submit') },
      plain: { '#type': 'button', '#value': 'Plain' },
    };
    const run = async (body) => (await processSubmission(array, body), calls.splice(0).join());
    expect(await run('a=x&op=Save')).toBe('field,group,form validate,form submit');
    expect(await run('a=x&op=Own')).toBe('field,group,own validate,own submit');
    expect(await run('a=x&op=Plain')).toBe('field,group,form validate');
    expect(await run('a=&op=Save')).toBe('field,group,form validate');
  });

  test('the first error stays, with its code, and #required_error is text', async () => {
    const field = text({
      '#required': true,
      '#required_error': '<em>Say</em> it',
      '#element_validate': [(element, state) => state.setError(element, 'Later')],
    });
    expect(await post(field, 'a=')).toMatchObject({ errors: { a: 'Say it' }, errorCodes: { a: 'required' } });
  });

  test('#value_callback reads the input, and a validator may replace the value', async () => {
    const field = text({
      '#value_callback': 'upper',
      '#element_validate': [(element, state) => state.setValueForElement(element, [element['#value']])],
    });
    expect(
      (await post(field, 'a=x', { callbacks: { upper: (_element, input) => input?.toUpperCase() } })).values,
    ).toEqual({ a: ['X'] });
  });

  test('#submit may ask for a rebuild, and keeps state for it', async () => {
    const next = (_form, state) => (state.set('step', state.get('step') + 1), state.setRebuild());
    expect(await processSubmission({ '#type': 'form', '#submit': [next] }, '', { storage: { step: 1 } })).toMatchObject(
      { rebuild: true, storage: { step: 2 } },
    );
  });

  test('a field that cannot be built fails the submission', async () => {
    await expect(post(text({ '#process': [() => JSON.parse('{')] }), 'a=x')).rejects.toThrow(SyntaxError);
  });
});

describe('values', () => {
  test.each([
    [{ '#type': 'text_format' }, 'a[value]=x&a[format][format]=y&a[extra]=z', { value: 'x', format: 'plain_text' }],
    [{ '#type': 'language_select' }, 'a=de', 'de'],
    [{ '#type': 'language_configuration' }, 'a[langcode]=de&a[x]=1', { langcode: 'de', language_alterable: 0 }],
    [{ '#type': 'entity_autocomplete' }, 'a=Ann+(7)', '7'],
    [{ '#type': 'entity_autocomplete', '#default_value': 7, '#disabled': true }, '', '7'],
    [
      { '#type': 'entity_autocomplete', '#tags': true, '#autocreate': { bundle: 'tags' } },
      'a=Ann+(7),New',
      [{ target_id: '7' }, { label: 'New' }],
    ],
    [{ '#type': 'managed_file', '#multiple': true }, 'a[fids]=3+4', ['3', '4']],
    [
      { '#type': 'datelist', '#date_part_order': ['year', 'hour', 'ampm'] },
      'a[year]=2024&a[hour]=12&a[ampm]=am',
      '2024-01-01T00:00:00',
    ],
    [
      {
        '#type': 'datetime',
        '#default_value': '2024-03-05T23:30:00+0000',
        '#date_timezone': 'Europe/Oslo',
        '#disabled': true,
      },
      '',
      '2024-03-06T00:30:00',
    ],
    [
      { '#type': 'table', '#tableselect': true, r1: { name: { '#markup': 'A' } }, r2: {} },
      'a[r2]=r2',
      { r1: 0, r2: 'r2' },
    ],
    [{ '#type': 'checkboxes', '#options': sizes, m: { '#disabled': true } }, 'a[s]=s&a[m]=m', { s: 's', m: 0 }],
    [{ '#type': 'checkboxes', '#options': sizes, m: { '#disabled': true } }, 'a[s]=m', { s: 's', m: 0 }],
    [{ '#type': 'radios', '#options': sizes, m: { '#access': false } }, 'a=m', null],
    [text({ '#name': 'other[name]' }), 'other[name]=x', 'x'],
    [text({ '#has_garbage_value': true }), 'a=x', undefined],
    [text(), 'a[]=x', ''],
  ])('%j with %s', async (field, body, value) => {
    const { errors, values } = await post(field, body, { languages: { en: 'English', de: 'German' } });
    expect([errors, values.a]).toEqual([{}, value]);
  });

  test.each(recordings(join(conformance, 'built')))(
    'the built form $name takes input as its source does',
    async ({ name, read }) => {
      const source = parse(
        recordings(join(conformance, 'form'))
          .find((other) => other.name === name)
          .read('json'),
      );
      const inputs = [...read('html').matchAll(/name="([^"]+)"(?: value="([^"]*)")?/g)].map(([, key, value]) => [
        key,
        value || 'm',
      ]);
      for (const body of [[], inputs]) {
        const [built, unbuilt] = await Promise.all(
          [parse(read('json')), source].map((array) => processSubmission(array, new URLSearchParams(body))),
        );
        expect([built.values, built.errors]).toEqual([unbuilt.values, unbuilt.errors]);
      }
    },
  );

  test('a posted file is checked', async () => {
    const body = new FormData();
    body.set('files[a]', new File(['x'], 'a.exe'));
    expect(
      (await post({ '#type': 'file', '#upload_validators': { file_validate_extensions: ['png'] } }, body)).errorCodes,
    ).toEqual({ a: 'file_extension' });
  });

  test('a machine name that exists is refused, unless it is the saved one', async () => {
    const field = { '#type': 'machine_name', '#default_value': 'mine', '#machine_name': { exists: async () => true } };
    expect([(await post(field, 'a=mine')).errorCodes, (await post(field, 'a=other')).errorCodes]).toEqual([
      {},
      { a: 'machine_name_exists' },
    ]);
  });

  test('a body may be nested fields, and a page is searched for the posted form', async () => {
    const page = {
      one: { '#type': 'form', '#form_id': 'one', a: text() },
      two: { '#type': 'form', '#form_id': 'two', b: { '#tree': true, c: text() } },
    };
    expect((await processSubmission(page, { form_id: 'two', b: { c: 'x' } })).values).toEqual({ b: { c: 'x' } });
  });
});

describe('#states', () => {
  const when = (state) => ({
    box: { '#type': 'checkbox' },
    a: text({
      '#required': state !== 'required',
      '#default_value': '',
      '#states': { [state]: { ':input[name="box"]': { checked: true } } },
    }),
  });

  test.each([
    ['visible', 'a=', {}],
    ['visible', 'box=1&a=', { a: 'required' }],
    ['required', 'a=', {}],
    ['required', 'box=1&a=', { a: 'required' }],
    ['optional', 'box=1&a=', {}],
    ['disabled', 'box=1', {}],
  ])('%s with %s', async (state, body, codes) =>
    expect((await processSubmission(when(state), body)).errorCodes).toEqual(codes),
  );

  test('input for a field that they disable is ignored', async () => {
    expect((await processSubmission(when('disabled'), 'box=1&a=x')).values).toEqual({ box: 1, a: '' });
  });

  test('a condition may be a function', async () => {
    const array = {
      age: { '#type': 'number' },
      parent: text({ '#states': { required: (read) => Number(read('age')) < 18 } }),
    };
    expect(
      await Promise.all(['age=17', 'age=18'].map(async (body) => (await processSubmission(array, body)).errorCodes)),
    ).toEqual([{ parent: 'required' }, {}]);
  });
});

describe('untrusted posts', () => {
  test('a button that is denied, or left out, is no way around validation', async () => {
    const skip = { '#type': 'submit', '#limit_validation_errors': [] };
    const array = {
      a: text({ '#required': true }),
      back: { ...skip, '#value': 'Back' },
      admin: { ...skip, '#value': 'Admin', '#access': false },
      save: { '#type': 'submit', '#value': 'Save' },
    };
    for (const body of ['', 'op=Admin'])
      expect(await processSubmission(array, body)).toMatchObject({ trigger: 'save', errorCodes: { a: 'required' } });
  });

  test('no name reaches a prototype', async () => {
    const body = '__proto__[x]=1&constructor[prototype][x]=1&a[__proto__][x]=1&a[]=__proto__&a[]=constructor';
    const { errorCodes } = await post({ '#type': 'checkboxes', '#options': sizes }, body);
    expect([{}.x, errorCodes]).toEqual([undefined, { a: 'choice' }]);
  });

  test.each([
    ['bodySize', `a=${'x'.repeat(101)}`],
    ['bodyFields', 'a&'.repeat(11)],
    ['depth', `a${'[b]'.repeat(11)}=1`],
  ])('the %s limit', async (name, body) => {
    await expect(post(text(), body, { limits: { bodySize: 100, bodyFields: 10, depth: 10 } })).rejects.toThrow(
      `"${name}" limit`,
    );
  });

  const slow = text({ '#pattern': '(a+)+b' });
  test('a slow pattern is given up, and still works on fair input', async () => {
    expect((await post(slow, `a=${'a'.repeat(100)}`)).errorCodes).toEqual({ a: 'pattern_timeout' });
    expect((await post(slow, 'a=aab')).errorCodes).toEqual({});
  });

  test('where nothing can stop a match, a pattern that could be slow is not run', async () => {
    const spy = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    const results = [
      await post(slow, `a=${'a'.repeat(100)}`),
      await post(text({ '#pattern': '[a-z]+\\d*' }), 'a=abc1'),
    ];
    spy.mockRestore();
    expect(results.map(({ errorCodes }) => errorCodes)).toEqual([{ a: 'pattern_timeout' }, {}]);
  });
});
