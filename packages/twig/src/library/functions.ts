import type { Budget } from '../values/Budget';
import { compare } from '../values/compare';
import { toInteger, toNumber, toOperand, toText } from '../values/convert';
import { lookUp, valuesOf } from '../values/entries';
import { valueError } from '../values/errors';
import { Markup } from '../values/Markup';
import type { Operation } from '../values/Operation';
import { print, toChildren } from '../values/print';
import { inZone, toDate } from './toDate';

/** Numbers or letters from `low` to `high`, both included. */
export const range: Operation = (budget, low, high, step = 1) => {
  const isLetters = [low, high].every((end) => typeof end === 'string' && /^\D$/.test(end));
  const position = (end: unknown) => (isLetters ? String(end).charCodeAt(0) : toOperand(budget, end));
  const [from, to] = [position(low), position(high)];
  const stride = Math.abs(toNumber(budget, step)) * (to < from ? -1 : 1);
  if (stride === 0) throw valueError('the step of a range cannot be 0.');
  if (from !== to && (Math.abs(stride) > Math.abs(to - from) || (to > from && toNumber(budget, step) < 0)))
    throw valueError('the step of a range must lead from its start to within its end.');
  const length = Math.floor((to - from) / stride + 1e-9) + 1;
  budget.spend('steps', length);
  const numbers = Array.from({ length }, (_, index) => from + index * stride);
  return isLetters ? numbers.map((code) => String.fromCharCode(code)) : numbers;
};

/** What may be called by name. */
export const functions: Record<string, Operation> = {
  range,
  min: (budget, ...values) => extreme(budget, values, -1),
  max: (budget, ...values) => extreme(budget, values, 1),
  attribute: lookUp,
  date: (budget, value, zone) => inZone(budget, toDate(budget, value), zone || null),
  cycle(budget, list, position) {
    const values = valuesOf(budget, list);
    if (values.length === 0) throw valueError('"cycle" needs a list with items.');
    return values[toInteger(budget, position) % values.length];
  },
  link: (budget, title, url, attributes = []) => ({
    '#type': 'link',
    '#title': title instanceof Markup ? toChildren(print(budget, [title])) : title,
    '#url': url,
    '#attributes': attributes,
  }),
  attach_library: (budget, name) => ({ '#attached': { library: [toText(budget, name)] } }),
};

function extreme(budget: Budget, given: unknown[], direction: number): unknown {
  const [first, ...rest] = given.length === 1 ? valuesOf(budget, given[0]) : given;
  if (first === undefined && rest.length === 0)
    throw valueError('"min" and "max" need a list with items, or several values.');
  return rest.reduce((best, value) => (compare(budget, value, best) === direction ? value : best), first);
}
