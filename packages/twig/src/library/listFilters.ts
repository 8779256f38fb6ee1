import type { Budget } from '../values/Budget';
import { valueError } from '../values/errors';
import type { Operation } from '../values/Operation';
import { compare } from '../values/compare';
import { isTrue, toInteger, toNumber, toText } from '../values/convert';
import { entriesOf, fromEntries, isCollection, lookUp, renumber, valuesOf } from '../values/entries';
import { chunk } from './textFilters';

type Arrow = (...values: unknown[]) => unknown;

export const listFilters = {
  length: (budget, value) => (Array.isArray(value) ? value : itemsOf(budget, value)).length,
  first: (budget, value) => itemsOf(budget, value)[0],
  last: (budget, value) => itemsOf(budget, value).at(-1),
  keys: (budget, value) => entriesOf(budget, value).map(([key]) => key),
  merge: (budget, value, other) => renumber([...entriesOf(budget, value), ...entriesOf(budget, other)]),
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
    const size = Math.max(Math.ceil(toNumber(budget, given)), 1);
    const rows = chunk(valuesOf(budget, value), size);
    const last = rows.at(-1);
    if (!last || fill === undefined || fill === null) return rows;
    budget.spend('steps', size);
    while (last.length < size) last.push(fill);
    return rows;
  },
  sort(budget, value, arrow) {
    const order = (a: unknown, b: unknown) => (arrow ? toNumber(budget, asArrow(arrow)(a, b)) : compare(budget, a, b));
    return fromEntries(entriesOf(budget, value).sort(([, a], [, b]) => order(a, b)));
  },
  filter: (budget, value, arrow) =>
    fromEntries(entriesOf(budget, value).filter(([key, item]) => isTrue(budget, asArrow(arrow)(item, key)))),
  find: (budget, value, arrow) =>
    entriesOf(budget, value).find(([key, item]) => isTrue(budget, asArrow(arrow)(item, key)))?.[1],
  map: (budget, value, arrow) =>
    fromEntries(entriesOf(budget, value).map(([key, item]) => [key, asArrow(arrow)(item, key)])),
  reduce: (budget, value, arrow, initial = null) =>
    entriesOf(budget, value).reduce((carry, [key, item]) => asArrow(arrow)(carry, item, key), initial),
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
