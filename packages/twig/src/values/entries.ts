import { fromOrderedEntries, orderedEntries } from '@render-array/core';
import type { Budget } from './Budget';
import { toInteger, toText } from './convert';
import { valueError } from './errors';
import { Markup } from './Markup';
import { isNumber, WholeFloat } from './numbers';

/** What Twig can read from a PHP date. */
const DATE_ATTRIBUTES = /^(?:get)?(?:timestamp|timezone(?:_type)?|offset|microsecond|date)$/i;

export type Entry = [key: string | number, value: unknown];

/** Whether a value is a list or a map, which PHP does not tell apart. */
export function isCollection(value: unknown): value is object {
  return (
    typeof value === 'object' && value !== null && ![Markup, Date, WholeFloat].some((type) => value instanceof type)
  );
}

/** The value under a key. With `entriesOf`, this is a template's only way into data, and it sees no prototype. */
export function lookUp(budget: Budget, collection: unknown, key: unknown): unknown {
  if (collection instanceof Date && DATE_ATTRIBUTES.test(toText(budget, key)))
    throw valueError('a date has no attributes here. Use the date filter, as in |date("U").');
  if (!isCollection(collection)) return undefined;
  const name = String(toKey(budget, key));
  if (!Object.prototype.propertyIsEnumerable.call(collection, name)) return undefined;
  return hideCode((collection as Record<string, unknown>)[name]);
}

/** Keys and values in PHP's order. As in PHP, an integer key is a number. */
export function entriesOf(budget: Budget, collection: unknown): Entry[] {
  if (!isCollection(collection)) return [];
  const entries = Array.isArray(collection) ? undefined : orderedEntries(collection);
  budget.spend('steps', (entries ?? (collection as unknown[])).length);
  if (!entries) return Array.from(collection as unknown[], (value, index) => [index, hideCode(value)]);
  return entries.map(([key, value]) => [toKey(budget, key), hideCode(value)]);
}

/** A value as the key of a PHP array. */
export function toKey(budget: Budget, value: unknown): Entry[0] {
  if (typeof value === 'boolean' || isNumber(value)) return toInteger(budget, value);
  const text = toText(budget, value);
  return /^(?:0|-?[1-9]\d{0,14})$/.test(text) ? Number(text) : text;
}

/** The entries of what must be a list or a map. */
export function requireEntries(budget: Budget, value: unknown, name: string): Entry[] {
  if (!isCollection(value)) throw valueError(`"${name}" needs a list or a map.`);
  return entriesOf(budget, value);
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
