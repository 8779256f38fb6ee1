import { getPath } from '../array/paths';
import { isTrue } from '../array/php';
import type { Control, Field, Form } from '../contracts/Form';
import type { RenderContext } from '../contracts/RenderContext';
import type { Reader } from '../contracts/States';
import { findField, toKeys } from '../form/fields';
import { liveValues } from '../form/liveValues';

/** A reader over a form whose controls hold `input`. */
export function createReader(
  form: Form,
  context: RenderContext,
  input: (control: Control) => unknown,
  isOpen = (field: Field) => isTrue(field.element['#open']),
  memo: Reader['memo'] = () => new Map(),
): Reader {
  return {
    input,
    isOpen,
    memo,
    inputByName: (name) => input(form.controls.get(name) ?? { name, fields: [], initial: undefined }),
    value(key) {
      const keys = toKeys(key);
      const field = findField(form, keys);
      return field && getPath(liveValues(field.owner ?? field, input, context), keys);
    },
  };
}
