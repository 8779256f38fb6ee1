import { toInteger, toNumber, toOperand, toText } from '../values/convert';
import { valueError } from '../values/errors';
import { asFloat, isFloat, toFixed } from '../values/numbers';
import type { Operation } from '../values/Operation';

export const numberFilters = {
  abs: (budget, value) => (isFloat(value) ? asFloat : Number)(Math.abs(toOperand(budget, value))),
  round(budget, value, precision, method = 'common') {
    if (method !== 'common' && method !== 'ceil' && method !== 'floor') {
      throw valueError('the method of "round" must be common, ceil or floor.');
    }
    const [number, places] = [toNumber(budget, value), toInteger(budget, precision)];
    return asFloat(method === 'common' ? round(number, places) : Math[method](number * 10 ** places) / 10 ** places);
  },
  number_format(budget, value, decimals, point, separator) {
    const places = Math.min(toInteger(budget, decimals), 99);
    const [whole = '', fraction] = toFixed(round(toNumber(budget, value), places) || 0, Math.max(places, 0)).split('.');
    const grouped = whole.replace(/\B(?=(?:\d{3})+$)/g, () => toText(budget, separator ?? ','));
    return fraction ? grouped + toText(budget, point ?? '.') + fraction : grouped;
  },
} satisfies Record<string, Operation>;

/** As in PHP, a half goes away from zero, and 1.005 counts as a half although its binary form is less. */
function round(value: number, places: number): number {
  const scale = 10 ** Math.abs(places);
  const unscale = (scaled: number) => (places < 0 ? scaled * scale : scaled / scale);
  const size = Math.abs(value);
  const whole = Math.floor(places < 0 ? size / scale : size * scale);
  if (!(whole < 1e15)) return value;
  return Math.sign(value) * unscale(size >= unscale(whole + 0.5) ? whole + 1 : whole);
}
