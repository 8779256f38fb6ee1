import type { FormElement } from '../../array/DrupalElement';
import { toNumber } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { FormState } from '../../contracts/FormState';
import type { Options } from '../../contracts/Options';
import { reject } from '../../form/reject';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { fieldDefaults, lineValue, setControlAttributes } from '../shared/controls';

export const number = defineElement({
  defaults: fieldDefaults('input__number', { '#step': 1 }),
  value: lineValue,
  validate: validateNumber,
  preRender(element) {
    element['#attributes'].type = 'number';
    setControlAttributes(element, 'form-number', ['#value', '#step', '#min', '#max', '#placeholder', '#size']);
  },
});

export function validateNumber(element: FormElement, formState: FormState): void {
  if (element['#value'] === '') return;
  const value = toNumber(element['#value']);
  const [min, max, step] = [toNumber(element['#min']), toNumber(element['#max']), toNumber(element['#step'])];
  if (value === undefined) {
    reject(element, formState, 'number', '@title must be a number.');
  } else if (min !== undefined && value < min) {
    reject(element, formState, 'number_min', '@title must be @min or more.', { min });
  } else if (max !== undefined && value > max) {
    reject(element, formState, 'number_max', '@title must be @max or less.', { max });
  } else if (step && !isOnStep(value - (min ?? 0), step)) {
    reject(element, formState, 'number_step', '@title must go in steps of @step from @min.', { step, min: min ?? 0 });
  }
}

/** Allows for the error of binary fractions, by the same margin as browsers do. */
function isOnStep(distance: number, step: number): boolean {
  const steps = Math.abs(distance / step);
  return steps > 2 ** 53 || Math.abs(steps - Math.round(steps)) <= 2 ** -24;
}

export const numberType: Options = { elements: { number }, extensions: [inputHook, formElementHook] };
