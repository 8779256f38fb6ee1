import type { DrupalElement, FormElement } from '../array/DrupalElement';
import { toNumber, toText } from '../array/php';
import { defineElement } from '../contracts/defineElement';
import type { FormState } from '../contracts/FormState';
import { reject } from '../form/reject';
import { fieldDefaults, lineValue, setControlAttributes } from './controls';

export const number = defineElement({
  defaults: fieldDefaults('input__number', { '#step': 1 }),
  value: lineValue,
  validate: validateNumber,
  preRender(element) {
    element['#attributes'].type = 'number';
    setControlAttributes(element, 'form-number', ['#value', '#step', '#min', '#max', '#placeholder', '#size']);
  },
});

export const range = defineElement({
  defaults: fieldDefaults('input__range', { '#step': 1, '#min': 0, '#max': 100 }),
  value: (element, input) => (input === '' ? midpoint(element) : lineValue(element, input)),
  input: (value, element) => toText(value) || String(midpoint(element)),
  validate: validateNumber,
  preRender(element) {
    element['#attributes'].type = 'range';
    setControlAttributes(element, 'form-range', ['#value', '#step', '#min', '#max']);
  },
});

function validateNumber(element: FormElement, formState: FormState): void {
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

/** Where a slider that has no value stands. */
function midpoint(element: DrupalElement): number {
  const [min, step] = [toNumber(element['#min']) ?? 0, toNumber(element['#step'])];
  const half = Math.max(0, (toNumber(element['#max']) ?? 100) - min) / 2;
  return Number((min + (step ? Math.round(half / step) * step : half)).toPrecision(15));
}
