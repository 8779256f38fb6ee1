import { fromOrderedEntries, isTrue, orderedEntries } from '@render-array/core';

/** An element's `#`-properties, or any other map from a source. Nothing in it can be trusted to have its type. */
export type Properties = Record<string, unknown>;

export function isMap(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** PHP encodes an empty map as `[]`, and YAML as nothing at all. */
export function toMap(value: unknown): Properties {
  return isMap(value) ? value : {};
}

/** A scalar as PHP prints it. Anything else is no text. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return String(value);
  return value === true ? '1' : '';
}

/** PHP's idea of truth, for a property that may be left out. */
export function toFlag(value: unknown, fallback = false): boolean {
  return value === undefined || value === null ? fallback : isTrue(value);
}

export function toNumber(value: unknown): number | undefined {
  const text = toText(value).trim();
  return text !== '' && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** The values of a list or map, or a scalar as a list of one. */
export function toList(value: unknown): unknown[] {
  if (value === undefined || value === null || value === '') return [];
  return typeof value === 'object' ? orderedEntries(value).map(([, item]) => item) : [value];
}

/** A lookup that cannot reach a prototype. */
export function own<T>(map: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return map && Object.hasOwn(map, key) ? map[key] : undefined;
}

/** One member of a map or list. */
export function member(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? own(value as Properties, key) : undefined;
}

/** The children of an element in a source, in order. */
export function childEntries(element: unknown): [string, Properties][] {
  return orderedEntries(element).filter((entry): entry is [string, Properties] => {
    return !entry[0].startsWith('#') && isMap(entry[1]);
  });
}

/** Changes each value of a map, in order. */
export function mapValues<T>(map: unknown, change: (value: unknown, key: string) => T): Record<string, T> {
  return fromOrderedEntries(orderedEntries(map).map(([key, value]) => [key, change(value, key)]));
}

/** The properties that Webform addresses to a part: `#other__title` is the `#title` of the part `other`. */
export function partProperties(properties: Properties, part: string): Properties {
  const prefix = `#${part}__`;
  const entries = Object.entries(properties).filter(([name]) => name.startsWith(prefix));
  return Object.fromEntries(entries.map(([name, value]) => [`#${name.slice(prefix.length)}`, value]));
}

export function omit(properties: Properties, names: RegExp): Properties {
  return fromOrderedEntries(orderedEntries(properties).filter(([name]) => !names.test(name)));
}

export function pick(properties: Properties, names: RegExp): Properties {
  return fromOrderedEntries(orderedEntries(properties).filter(([name]) => names.test(name)));
}
