import { fromOrderedEntries, orderedEntries } from '@render-array/core';
import type { Budget } from './Budget';
import { toText } from './convert';
import { Markup } from './Markup';

export type Entry = [key: string | number, value: unknown];

/** Whether a value is a list or a map, which PHP does not tell apart. */
export function isCollection(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Markup) && !(value instanceof Date);
}

/** The value under a key. With `entriesOf`, this is a template's only way into data, and it sees no prototype. */
export function lookUp(budget: Budget, collection: unknown, key: unknown): unknown {
  if (!isCollection(collection)) return undefined;
  const name = toText(budget, key);
  if (!Object.prototype.propertyIsEnumerable.call(collection, name)) return undefined;
  return hideCode((collection as Record<string, unknown>)[name]);
}

/** Keys and values in PHP's order. As in PHP, an integer key is a number. */
export function entriesOf(budget: Budget, collection: unknown): Entry[] {
  if (!isCollection(collection)) return [];
  const entries = Array.isArray(collection) ? undefined : orderedEntries(collection);
  budget.spend('steps', (entries ?? (collection as unknown[])).length);
  if (!entries) return Array.from(collection as unknown[], (value, index) => [index, hideCode(value)]);
  return entries.map(([key, value]) => [/^(?:0|-?[1-9]\d{0,14})$/.test(key) ? Number(key) : key, hideCode(value)]);
}

export function valuesOf(budget: Budget, collection: unknown): unknown[] {
  return entriesOf(budget, collection).map(([, value]) => value);
}

/** A list if the keys count up from 0, and otherwise a map. */
export function fromEntries(entries: Entry[]): object {
  const isList = entries.every(([key], index) => key === index);
  return isList ? entries.map(([, value]) => value) : fromOrderedEntries(entries);
}

/** Counts integer keys from 0 again, as PHP does when it merges, slices or reverses. */
export function renumber(entries: Entry[]): object {
  let next = 0;
  return fromEntries(entries.map(([key, value]) => [typeof key === 'number' ? next++ : key, value]));
}

function hideCode(value: unknown): unknown {
  return typeof value === 'function' || typeof value === 'symbol' ? undefined : value;
}
