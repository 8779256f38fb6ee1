import type { DrupalElement } from '../../array/DrupalElement';
import { toText, toNumber } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { fieldDefaults, lineValue, setControlAttributes } from '../shared/controls';
import { validateNumber } from './number';

const range = defineElement({
  defaults: fieldDefaults('input__range', { '#step': 1, '#min': 0, '#max': 100 }),
  value: (element, input) => (input === '' ? midpoint(element) : lineValue(element, input)),
  input: (value, element) => toText(value) || String(midpoint(element)),
  validate: validateNumber,
  preRender(element) {
    element['#attributes'].type = 'range';
    setControlAttributes(element, 'form-range', ['#value', '#step', '#min', '#max']);
  },
});

/** Where a slider that has no value stands. */
function midpoint(element: DrupalElement): number {
  const [min, step] = [toNumber(element['#min']) ?? 0, toNumber(element['#step'])];
  const half = Math.max(0, (toNumber(element['#max']) ?? 100) - min) / 2;
  return Number((min + (step ? Math.round(half / step) * step : half)).toPrecision(15));
}

export const rangeType: Options = { elements: { range }, extensions: [inputHook, formElementHook] };
