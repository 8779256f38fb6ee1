import type { FieldProperties, RenderElement } from '@render-array/core';
import { assertType, expectTypeOf, test } from 'vitest';

declare module '@render-array/core' {
  interface ElementTypes {
    rating: FieldProperties<number> & { '#stars'?: number };
  }
}

test('a literal is checked by its #type, at any depth', () => {
  assertType<RenderElement>({
    '#type': 'form',
    g: { '#type': 'details', '#open': true, size: { '#type': 'radios', '#options': { s: 'Small' } } },
  });
  assertType<RenderElement>({ '#theme': 'card', '#anything': 1 });
  // @ts-expect-error A textfield has no options.
  assertType<RenderElement>({ g: { a: { '#type': 'textfield', '#options': {} } } });
  // @ts-expect-error A misspelt property.
  assertType<RenderElement>({ a: { '#type': 'textfield', '#titel': 'A' } });
  // @ts-expect-error A misspelt type.
  assertType<RenderElement>({ a: { '#type': 'textfeild' } });
  // @ts-expect-error Radios need options.
  assertType<RenderElement>({ a: { '#type': 'radios' } });
  // @ts-expect-error A property without its #.
  assertType<RenderElement>({ a: { '#type': 'textfield', title: 'A' } });
});

test('callbacks get typed arguments', () => {
  assertType<RenderElement>({
    '#type': 'textfield',
    '#element_validate': [(element) => expectTypeOf(element['#parents']).toEqualTypeOf<string[]>()],
  });
});

test('an application can add a type', () => {
  assertType<RenderElement>({ a: { '#type': 'rating', '#stars': 5, '#default_value': 3 } });
  // @ts-expect-error Its value is a number.
  assertType<RenderElement>({ a: { '#type': 'rating', '#default_value': 'three' } });
});
