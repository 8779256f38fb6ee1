import { toText } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { reject } from '../../form/reject';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { fieldDefaults, lineValue, setControlAttributes } from '../shared/controls';

const color = defineElement({
  defaults: fieldDefaults('input__color'),
  value: lineValue,
  input: (value) => toHex(value) ?? '#000000',
  validate(element, formState) {
    if (!toHex(element['#value'])) reject(element, formState, 'color', '@title must be a color, such as #336699.');
  },
  finalize: (value) => toHex(value) ?? value,
  preRender(element) {
    element['#attributes'].type = 'color';
    setControlAttributes(element, 'form-color', ['#value']);
  },
});

/** A color input cannot be empty, so nothing means black. */
function toHex(value: unknown): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(toText(value).trim() || '000')?.[1]?.toLowerCase();
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

export const colorType: Options = { elements: { color }, extensions: [inputHook, formElementHook] };
