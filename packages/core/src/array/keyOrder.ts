/**
 * JavaScript moves integer keys to the front of an object, and PHP does not. A map whose order would be lost lists
 * its keys under this property, so that it stays plain data and survives JSON and a server component's boundary.
 */
export const KEY_ORDER = '#key_order';

/** The keys of a map or list in PHP's order. Keys that `#key_order` does not list come last. */
export function orderedKeys(map: object): string[] {
  const keys = Object.keys(map);
  const order = (map as Record<string, unknown>)[KEY_ORDER];
  if (order === undefined) return keys;
  const listed = Array.isArray(order) ? order.map(String).filter((key) => Object.hasOwn(map, key)) : [];
  return [...new Set([...listed, ...keys])].filter((key) => key !== KEY_ORDER);
}

/** `Object.entries` in PHP's order, for a map or a list. Anything else has no entries. */
export function orderedEntries(map: unknown): [string, unknown][] {
  if (typeof map !== 'object' || map === null) return [];
  return orderedKeys(map).map((key) => [key, (map as Record<string, unknown>)[key]]);
}

/** `Object.fromEntries` that keeps the order of integer keys. The key `__proto__` is left out. */
export function fromOrderedEntries<T>(entries: Iterable<readonly [string | number, T]>): Record<string, T> {
  const map: Record<string, unknown> = {};
  const order: string[] = [];
  for (const [key, value] of entries) {
    if (key === '__proto__') continue;
    if (!Object.hasOwn(map, key)) order.push(String(key));
    map[key] = value;
  }
  if (!order.includes(KEY_ORDER) && Object.keys(map).some((key, index) => key !== order[index])) map[KEY_ORDER] = order;
  return map as Record<string, T>;
}
