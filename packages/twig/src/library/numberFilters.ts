import { valueError } from '../values/errors';
import type { Operation } from '../values/Operation';
import { toInteger, toNumber, toText } from '../values/convert';

export const numberFilters = {
  abs: (budget, value) => Math.abs(toNumber(budget, value)),
  round(budget, value, precision, method = 'common') {
    if (method !== 'common' && method !== 'ceil' && method !== 'floor') {
      throw valueError('the method of "round" must be common, ceil or floor.');
    }
    return round(toNumber(budget, value), toInteger(budget, precision), method);
  },
  number_format(budget, value, decimals, point, separator) {
    const [whole = '', fraction] = toFixed(toNumber(budget, value), toInteger(budget, decimals)).split('.');
    const grouped = whole.replace(/\B(?=(?:\d{3})+$)/g, () => toText(budget, separator ?? ','));
    return fraction ? grouped + toText(budget, point ?? '.') + fraction : grouped;
  },
} satisfies Record<string, Operation>;

export function toFixed(value: number, decimals: number): string {
  return round(value, decimals, 'common').toFixed(Math.min(Math.max(decimals, 0), 100));
}

/** As in PHP, a half goes away from zero, and 1.005 counts as a half although its binary form is less. */
function round(value: number, precision: number, method: 'common' | 'ceil' | 'floor'): number {
  const scale = 10 ** Math.abs(precision);
  const scaled = Number((precision < 0 ? value / scale : value * scale).toPrecision(15));
  if (!(Math.abs(scaled) < 1e15)) return value;
  const whole = method === 'common' ? Math.sign(scaled) * Math.round(Math.abs(scaled)) : Math[method](scaled);
  return (precision < 0 ? whole * scale : whole / scale) || 0;
}
