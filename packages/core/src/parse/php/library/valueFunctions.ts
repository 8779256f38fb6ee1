import { cast, isScalar, spelledNumber, toArray, toInteger, toKey, toNumber, toWholeArray } from '../values/convert';
import { operate } from '../values/operate';
import { PhpArray, Unknown, Unreadable, type PhpValue } from '../values/PhpValue';
import type { KnownFunction } from './Host';

/** PHP's functions that take no longer on a large array than on a small one. */
export const valueFunctions: Record<string, KnownFunction> = {
  count: (_host, array) => BigInt(toWholeArray(array).size),
  array_key_exists: (_host, key = null, array) => toArray(array).has(toKey(key)) || toWholeArray(array).has(toKey(key)),
  is_array: is((value) => value instanceof PhpArray),
  is_string: is((value) => typeof value === 'string'),
  is_int: is((value) => typeof value === 'bigint'),
  is_float: is((value) => typeof value === 'number'),
  is_bool: is((value) => typeof value === 'boolean'),
  is_null: is((value) => value === null),
  is_scalar: is((value) => value !== null && isScalar(value)),
  is_numeric: is((value) =>
    typeof value === 'string'
      ? spelledNumber(value) !== undefined
      : typeof value === 'bigint' || typeof value === 'number',
  ),
  intval: (_host, value = null) => cast('int', value),
  floatval: (_host, value = null) => cast('float', value),
  strval: (_host, value = null) => cast('string', value),
  boolval: (_host, value = null) => cast('bool', value),
  abs: (host, value = null) => {
    const number = toNumber(value);
    return typeof number === 'number' ? Math.abs(number) : operate(host, '*', number, number < 0n ? -1n : 1n);
  },
  intdiv: (host, a = null, b = null) => {
    const [dividend, divisor] = [toInteger(a), toInteger(b)];
    if (divisor === 0n) throw new Unreadable();
    return toInteger(operate(host, '/', dividend - (dividend % divisor), divisor));
  },
  round: (_host, value = null) => {
    const number = Number(toNumber(value));
    return Math.sign(number) * Math.round(Math.abs(number));
  },
  floor: (_host, value = null) => Math.floor(Number(toNumber(value))),
  ceil: (_host, value = null) => Math.ceil(Number(toNumber(value))),
};

function is(test: (value: PhpValue) => boolean): KnownFunction {
  return (_host, value = null) => {
    if (value instanceof Unknown) throw new Unreadable();
    return test(value);
  };
}
