import type { DrupalElement } from '../../array/DrupalElement';
import { toText, isScalar } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { fieldDefaults, setControlAttributes } from '../shared/controls';

const checkbox = defineElement({
  defaults: fieldDefaults('input__checkbox', { '#return_value': 1, '#title_display': 'after' }),
  control: 'checkbox',
  value(element, input) {
    if (input === undefined) return element['#default_value'] ?? 0;
    return input === null ? 0 : element['#return_value'];
  },
  input: (value, element) => (isChecked(value, element) ? toText(element['#return_value']) : null),
  preRender(element) {
    const attributes = element['#attributes'];
    attributes.type = 'checkbox';
    attributes.value ??= toText(element['#return_value']);
    if (isChecked(element['#value'], element)) attributes.checked = true;
    setControlAttributes(element, 'form-checkbox', []);
  },
});

/** The number 0 means unticked even where `'0'` is the box's value. */
function isChecked(value: unknown, element: DrupalElement): boolean {
  if (typeof value === 'boolean' || value === 0) return Boolean(value);
  return isScalar(value) && toText(value) === toText(element['#return_value']);
}

export const checkboxType: Options = { elements: { checkbox }, extensions: [inputHook, formElementHook] };
