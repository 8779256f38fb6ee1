/** A PHP array that is used by key. */
export type PhpMap = Record<string, unknown>;

/** A plain object or a list: what a PHP array arrives as. Class instances and React elements are not. */
export function isPhpArray(value: unknown): value is PhpMap {
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value)) return true;
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
  return isPlain && !isForeignNode(value);
}

/** From this many keys, a map is made by `largeMap`. */
export const MANY_KEYS = 50;

/**
 * An empty map for many keys. V8 gives an ordinary object of up to 1,000 keys a fixed layout. That takes quadratic time
 * to grow, and reading its keys crowds all others out of V8's cache of property look-ups.
 */
export function largeMap(): PhpMap {
  return Object.setPrototypeOf(Object.create(null), Object.prototype) as PhpMap;
}

/** A React element. JSON has no symbols, so only the application can have put one in an array. */
export function isForeignNode(value: unknown): boolean {
  return typeof (value as { $$typeof?: unknown } | null | undefined)?.$$typeof === 'symbol';
}

/** PHP's truthiness, where `'0'` and an empty list are false. */
export function isTrue(value: unknown): boolean {
  return Boolean(value) && value !== '0' && !(Array.isArray(value) && value.length === 0);
}

export function isScalar(value: unknown): value is string | number | boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}

/** PHP's cast of a scalar to a string. Anything else is empty. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return Number.isInteger(value) ? String(value) : floatText(value);
  return value === true ? '1' : '';
}

/** PHP prints 14 digits, and a very small number as `1.0E-13`. */
function floatText(value: number): string {
  if (!Number.isFinite(value)) return '';
  const rounded = Number(value.toPrecision(14));
  if (Math.abs(rounded) >= 1e-4) return String(rounded);
  return rounded
    .toExponential()
    .replace(/^(-?\d)e/, '$1.0e')
    .toUpperCase();
}

const NUMERIC = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The number that PHP would read from a numeric value, if it is one. */
export function toNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && NUMERIC.test(value.trim()) ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/** Reads a key that came from outside, so that `constructor` finds nothing. */
export function own<T>(map: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return map !== undefined && Object.hasOwn(map, key) ? map[key] : undefined;
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function';
}
