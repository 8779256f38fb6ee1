import type { LiveValuesOf, Messages, RenderElement, Values, ValuesOf } from '@render-array/core';
import { assertType, expectTypeOf, test } from 'vitest';

const valuesOf = <const Array extends RenderElement>(_array: Array) => ({}) as ValuesOf<Array>;
const liveValuesOf = <const Array extends RenderElement>(_array: Array) => ({}) as LiveValuesOf<Array>;
const options = { s: 'Small', 10: 'Ten' } as const;

test('a value has the shape of its #type and #options', () => {
  const values = valuesOf({
    name: { '#type': 'textfield' },
    age: { '#type': 'number' },
    agree: { '#type': 'checkbox' },
    gift: { '#type': 'checkbox', '#return_value': 'yes' },
    size: { '#type': 'radios', '#options': options },
    sizes: { '#type': 'checkboxes', '#options': options },
    grouped: { '#type': 'select', '#options': { a: 'A', Sizes: options }, '#empty_value': '_none' },
    listed: { '#type': 'select', '#options': ['A', 'B'] },
    several: { '#type': 'select', '#options': options, '#multiple': true },
    fetched: { '#type': 'radios', '#options': {} as Record<string, string> },
    at: { '#type': 'datetime' },
    body: { '#type': 'text_format' },
    photo: { '#type': 'file' },
    id: { '#type': 'value', '#value': 7 },
    locked: { '#type': 'number', '#disabled': true, '#default_value': 5 },
    note: { '#markup': 'No value' },
    actions: { '#type': 'actions', save: { '#type': 'submit', '#value': 'Save' } },
  });
  expectTypeOf(values).toEqualTypeOf<{
    name: string;
    age: string;
    agree: 0 | 1;
    gift: 0 | 'yes';
    size: 's' | '10' | null;
    sizes: { s: 's' | 0; '10': '10' | 0 };
    grouped: 'a' | 's' | '10' | '_none';
    listed: '0' | '1' | '';
    several: { s?: 's'; '10'?: '10' };
    fetched: string | null;
    at: string | null;
    body: { value: string; format: string };
    photo: File | null;
    id: 7;
    locked: string | 5;
  }>();
});

test('#required rules out a blank once the form is valid, unless #states may hide the field', () => {
  const size = { '#type': 'radios', '#options': options, '#required': true } as const;
  const array = { size, group: { '#states': { visible: () => true }, inner: size } } as const;
  expectTypeOf(valuesOf(array)).toEqualTypeOf<{ size: 's' | '10'; inner: 's' | '10' | null }>();
  expectTypeOf(liveValuesOf(array).size).toEqualTypeOf<'s' | '10' | null>();
});

test('values nest by #tree and #parents', () => {
  const text = { '#type': 'textfield' } as const;
  const values = valuesOf({
    flat: { '#type': 'details', a: text, deep: { '#tree': true, b: text } },
    tree: {
      '#tree': true,
      c: text,
      inner: { d: text },
      out: { '#tree': false, e: text },
      f: { ...text, '#parents': ['x', 'y'] },
    },
    rows: { '#type': 'table', 0: { g: text } },
  });
  expectTypeOf(values).toEqualTypeOf<{
    a: string;
    deep: { b: string };
    tree: { c: string; inner: { d: string } };
    e: string;
    x: { y: string };
    rows: { 0: { g: string } };
  }>();
  expectTypeOf(valuesOf({ '#type': 'form', '#tree': true, g: { a: text } })).toEqualTypeOf<{ g: { a: string } }>();
});

test('code that may add fields leaves the values open, and a button that skips validation makes them optional', () => {
  const name = { '#type': 'textfield' } as const;
  const open = valuesOf({ name, '#process': ['addMore'] });
  expectTypeOf(open.name).toEqualTypeOf<string>();
  expectTypeOf(open.more).toEqualTypeOf<unknown>();
  const back = { '#type': 'submit', '#limit_validation_errors': [] } as const;
  expectTypeOf(valuesOf({ name, back })).toEqualTypeOf<{ name?: string }>();
});

test('an array that is not a constant has unknown values', () => {
  expectTypeOf<ValuesOf<{ name: { '#type': 'textfield' } }>>().toEqualTypeOf<Values>();
  expectTypeOf<ValuesOf<RenderElement | object>>().toEqualTypeOf<Values>();
  expectTypeOf<ValuesOf<Readonly<Record<string, unknown>>>>().toEqualTypeOf<Values>();
});

test('#states is checked by state and by trigger', () => {
  const box = ':input[name="a"]';
  assertType<RenderElement>({ '#states': { visible: { [box]: { checked: true } }, '!required': () => true } });
  assertType<RenderElement>({
    '#states': { open: [{ [box]: { value: { less: 4 } } }, 'or', [{ '#b': { '!value': 'x' } }]] },
  });
  assertType<RenderElement>({
    '#states': { visible: { [box]: [{ value: 'a' }, { value: 'b' }], 0: { [box]: { empty: 1 } } } },
  });
  // @ts-expect-error A misspelt state.
  assertType<RenderElement>({ '#states': { visble: { [box]: { checked: true } } } });
  // @ts-expect-error A misspelt trigger.
  assertType<RenderElement>({ '#states': { visible: { [box]: { chekced: true } } } });
  // @ts-expect-error A misspelt trigger in a list.
  assertType<RenderElement>({
    '#states': { visible: [{ [box]: { checked: true } }, 'or', { [box]: { vaule: 'a' } }] },
  });
  // @ts-expect-error A misspelt comparison.
  assertType<RenderElement>({ '#states': { visible: { [box]: { value: { patern: 'a' } } } } });
});

test('#states still takes conditions that are built at run time', () => {
  const map: Record<string, unknown> = {};
  const list: unknown[] = [];
  const states: Record<string, Record<string, unknown>> = {};
  const joined = [{ '#a': { checked: true } }, 'or', { '#b': { value: 'x' } }];
  assertType<RenderElement>({ '#states': { visible: map, required: list, disabled: { '#a': map }, open: joined } });
  assertType<RenderElement>({ '#states': states });
});

test('Messages takes only the codes that there are', () => {
  assertType<Messages>({ required: 'Verplicht', summary_many: ({ count }) => `${count} fouten` });
  // @ts-expect-error There is no such code.
  assertType<Messages>({ mandatory: 'Verplicht' });
});
