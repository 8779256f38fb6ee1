import type { Budget } from '../values/Budget';
import { compare } from '../values/compare';
import { isTrue, toInteger, toNumber, toText } from '../values/convert';
import { entriesOf, fromEntries, isCollection, lookUp, renumber, requireEntries, valuesOf } from '../values/entries';
import { valueError } from '../values/errors';
import type { Operation } from '../values/Operation';
import { chunk } from './textFilters';

type Arrow = (...values: unknown[]) => unknown;

export const listFilters = {
  length: (budget, value) => (Array.isArray(value) ? value : itemsOf(budget, value)).length,
  first: (budget, value) => itemsOf(budget, value)[0],
  last: (budget, value) => itemsOf(budget, value).at(-1),
  keys: (budget, value) => entriesOf(budget, value).map(([key]) => key),
  merge: (budget, value, other) => renumber([value, other].flatMap((each) => requireEntries(budget, each, 'merge'))),
  column: (budget, value, key) =>
    valuesOf(budget, value)
      .map((row) => lookUp(budget, row, key))
      .filter((cell) => cell !== undefined),
  reverse: (budget, value) =>
    isCollection(value) ? renumber(entriesOf(budget, value).reverse()) : itemsOf(budget, value).reverse().join(''),
  slice(budget, value, start, length) {
    const count = length === undefined || length === null ? undefined : toInteger(budget, length);
    const cut = <T>(items: T[]) => items.slice(toInteger(budget, start)).slice(0, count);
    return isCollection(value) ? renumber(cut(entriesOf(budget, value))) : cut(itemsOf(budget, value)).join('');
  },
  join(budget, value, glue, lastGlue) {
    const items = isCollection(value) ? valuesOf(budget, value) : [value];
    const glueBefore = (index: number) => (index === items.length - 1 ? (lastGlue ?? glue) : glue);
    return items.map((item, index) => (index ? toText(budget, glueBefore(index)) : '') + toText(budget, item)).join('');
  },
  batch(budget, value, given, fill) {
    const size = Math.ceil(toNumber(budget, given));
    if (size < 1) throw valueError('the size of a batch must be 1 or more.');
    const rows = chunk(requireEntries(budget, value, 'batch'), size);
    const last = rows.at(-1);
    if (last && fill !== undefined && fill !== null) {
      budget.spend('steps', size);
      let key = last.reduce((most, [each]) => (typeof each === 'number' ? Math.max(most, each + 1) : most), 0);
      while (last.length < size) last.push([key++, fill]);
    }
    return rows.map(fromEntries);
  },
  sort(budget, value, arrow) {
    function order(a: unknown, b: unknown): number {
      if (!arrow) return compare(budget, a, b);
      // PHP drops the fraction of a verdict, and after `false` asks the other way round.
      const verdict = asArrow(arrow)(a, b);
      return verdict === false ? -toInteger(budget, asArrow(arrow)(b, a)) : toInteger(budget, verdict);
    }
    return fromEntries(requireEntries(budget, value, 'sort').sort(([, a], [, b]) => order(a, b)));
  },
  filter: (budget, value, arrow) =>
    fromEntries(
      requireEntries(budget, value, 'filter').filter(([key, item]) => isTrue(budget, asArrow(arrow)(item, key))),
    ),
  find: (budget, value, arrow) =>
    requireEntries(budget, value, 'find').find(([key, item]) => isTrue(budget, asArrow(arrow)(item, key)))?.[1],
  map: (budget, value, arrow) =>
    fromEntries(requireEntries(budget, value, 'map').map(([key, item]) => [key, asArrow(arrow)(item, key)])),
  reduce: (budget, value, arrow, initial = null) =>
    requireEntries(budget, value, 'reduce').reduce((carry, [key, item]) => asArrow(arrow)(carry, item, key), initial),
} satisfies Record<string, Operation>;

/** The values of an array, or the characters of text. */
function itemsOf(budget: Budget, value: unknown): unknown[] {
  if (isCollection(value)) return valuesOf(budget, value);
  const text = toText(budget, value);
  budget.spend('steps', text.length / 10);
  return [...text];
}

function asArrow(value: unknown): Arrow {
  if (typeof value !== 'function') throw valueError('a filter lacks its arrow function, such as (item => item > 1).');
  return value as Arrow;
}
