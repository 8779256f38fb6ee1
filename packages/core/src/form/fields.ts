import { splitName } from '../array/paths';
import type { Field, Form } from '../contracts/Form';
import type { ValueKey } from '../contracts/FormState';

export function* descendants(field: Field): Generator<Field> {
  yield field;
  for (const child of field.children) yield* descendants(child);
}

/** The field that an error's key or a control's name stands for: the one with that key, or else the nearest above. */
export function findField(form: Form, keys: readonly string[]): Field | undefined {
  for (let length = keys.length; length > 0; length--) {
    const field = form.byKey.get(keys.slice(0, length).join(']['));
    if (field) return field.element['#input'] || length === keys.length ? field : undefined;
  }
  return undefined;
}

export const toKeys = (key: ValueKey) => (typeof key === 'string' ? splitName(key) : key);
