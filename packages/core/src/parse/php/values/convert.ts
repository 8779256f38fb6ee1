import { fitsInteger, Markup, PhpArray, Unknown, Unreadable, type PhpValue } from './PhpValue';

const NUMBER = /^[ \t\n\r\v\f]*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[ \t\n\r\v\f]*/i;

/** A value as PHP turns it into a string. */
export function toText(value: PhpValue): string {
  if (value instanceof Markup) return value.html;
  if (value instanceof PhpArray) throw new Unreadable('Expected text in "%s", but found an array.');
  if (typeof value === 'number') return floatText(value);
  if (value === null || typeof value === 'boolean') return value ? '1' : '';
  if (typeof value === 'object') throw new Unreadable();
  return String(value);
}

/** PHP prints 14 digits, and a very large or small number as `1.0E+25`. */
function floatText(value: number): string {
  if (value === 0) return Object.is(value, -0) ? '-0' : '0';
  // Exactly between two, PHP takes the even digit and JavaScript the greater.
  const tie = /^(-?\d\.\d{12}[02468])50+(e.*)/.exec(value.toExponential(60));
  const rounded = Number(tie ? `${tie[1]}${tie[2]}` : value.toPrecision(14));
  if (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e14) return String(rounded);
  return rounded
    .toExponential()
    .replace(/^(-?\d)e/, '$1.0e')
    .toUpperCase();
}

/** A value as PHP turns it into a key. */
export function toKey(value: PhpValue): string {
  return typeof value === 'number' || typeof value === 'boolean' ? String(toInteger(value)) : toText(value);
}

/** Whether PHP takes a value for true, if that is known. */
export function truthOf(value: PhpValue): boolean | undefined {
  if (value instanceof Unknown) return undefined;
  if (value instanceof PhpArray) return value.size > 0 || (value.partial ? undefined : false);
  return Boolean(value) && value !== '0';
}

export function toBoolean(value: PhpValue): boolean {
  const truth = truthOf(value);
  if (truth === undefined) throw new Unreadable();
  return truth;
}

/** The number that a string spells from end to end, if it does. */
export function spelledNumber(text: string): bigint | number | undefined {
  return NUMBER.exec(text)?.[0] === text ? leadingNumber(text) : undefined;
}

function leadingNumber(text: string): bigint | number | undefined {
  const digits = NUMBER.exec(text)?.[1];
  if (digits === undefined) return undefined;
  const isInteger = /^[+-]?0*\d{1,19}$/.test(digits) && fitsInteger(BigInt(digits));
  return isInteger ? BigInt(digits) : finite(Number(digits));
}

/** A value as arithmetic takes it. A cast is more forgiving, and gives its `fallback` for text with no number. */
export function toNumber(value: PhpValue, fallback?: bigint): bigint | number {
  if (typeof value === 'bigint' || typeof value === 'number') return value;
  if (value === null || typeof value === 'boolean') return value ? 1n : 0n;
  const number = typeof value === 'string' ? (leadingNumber(value) ?? fallback) : undefined;
  if (number === undefined) throw new Unreadable();
  return number;
}

export function toInteger(value: PhpValue, fallback?: bigint): bigint {
  const number = toNumber(value, fallback);
  const integer = typeof number === 'bigint' ? number : BigInt(Math.trunc(number));
  if (!fitsInteger(integer)) throw new Unreadable();
  return integer;
}

export function toArray(value: PhpValue | undefined): PhpArray {
  if (!(value instanceof PhpArray)) throw new Unreadable();
  return value;
}

/** An array of which every key is known. */
export function toWholeArray(value: PhpValue | undefined): PhpArray {
  if (toArray(value).partial) throw new Unreadable();
  return toArray(value);
}

/** JSON has no infinity, so no result may hold one. */
export function finite(value: number): number {
  if (!Number.isFinite(value)) throw new Unreadable();
  return value;
}

export function cast(type: string, value: PhpValue): PhpValue {
  if (type === 'string') return toText(value);
  if (type === 'bool') return toBoolean(value);
  if (type === 'int') return toInteger(value, 0n);
  // `'-0'` is zero as an integer, and keeps its sign as a float.
  if (type === 'float')
    return typeof value === 'string' && /^\s*-/.test(value) && leadingNumber(value) === 0n
      ? -0
      : Number(toNumber(value, 0n));
  if (type === 'array' && value instanceof PhpArray) return value;
  if (type === 'array' && isScalar(value)) return PhpArray.list(value === null ? [] : [value]);
  throw new Unreadable();
}

export function isScalar(value: PhpValue): value is null | boolean | bigint | number | string {
  return value === null || typeof value !== 'object';
}
