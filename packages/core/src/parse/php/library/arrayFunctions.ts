import { ENTRY_COST } from '../values/Budget';
import { compare, isIdentical } from '../values/compare';
import { toArray, toBoolean, toInteger, toKey, toText, toWholeArray, truthOf } from '../values/convert';
import { operate } from '../values/operate';
import { keyValue, PhpArray, renumbered, Unknown, Unreadable, type PhpValue } from '../values/PhpValue';
import type { Host, KnownFunction } from './Host';

type Entry = [string, PhpValue];

/** PHP's functions that make an array from others. */
export const arrayFunctions: Record<string, KnownFunction> = {
  array_keys: (_host, array) => PhpArray.list(toArray(array).keys().map(keyValue)),
  array_values: (_host, array) => PhpArray.list(toArray(array).values()),
  array_merge: (host, ...arrays) => {
    const known = arrays.filter((array) => !(array instanceof Unknown)).map(toArray);
    if (known.length === 0 && arrays.length > 0) throw new Unreadable();
    const merged = PhpArray.from(known.flatMap((array) => array.entries().map(renumbered)));
    merged.partial = known.length < arrays.length;
    if (merged.partial) host.assume('Not all of these arrays are known.', 'Only the known ones are merged.');
    return merged;
  },
  array_replace: (_host, ...arrays) => PhpArray.from(arrays.flatMap((array) => toArray(array).entries())),
  array_combine: (_host, keys, values) => {
    const items = toArray(values).values();
    if (toArray(keys).size !== items.length) throw new Unreadable();
    return PhpArray.from(texts(keys).map((key, index) => [key, items[index]!]));
  },
  array_fill_keys: (_host, keys, value = null) => PhpArray.from(texts(keys).map((key) => [key, value])),
  array_fill: (host, start = 0n, count = 0n, value = null) => {
    const length = Number(toInteger(count));
    if (length < 0) throw new Unreadable();
    host.spend(length * ENTRY_COST);
    return PhpArray.from(Array.from({ length }, (_, index) => [String(toInteger(start) + BigInt(index)), value]));
  },
  array_column: (_host, rows, column) => {
    if (typeof column !== 'string' && typeof column !== 'bigint') throw new Unreadable();
    const cells = toArray(rows)
      .values()
      .map((row) => toWholeArray(row).get(toKey(column)));
    return PhpArray.list(cells.filter((cell) => cell !== undefined));
  },
  array_flip: (_host, array) => {
    const entries = toArray(array).entries();
    if (entries.some(([, value]) => typeof value !== 'string' && typeof value !== 'bigint')) throw new Unreadable();
    return PhpArray.from(entries.map(([key, value]) => [toKey(value), keyValue(key)]));
  },
  array_reverse: (_host, array, keepKeys = false) => rebuild(toArray(array).entries().reverse(), keepKeys),
  array_slice: (_host, array, offset = 0n, length = null, keepKeys = false) => {
    const rest = toWholeArray(array)
      .entries()
      .slice(Number(toInteger(offset)));
    return rebuild(length === null ? rest : rest.slice(0, Number(toInteger(length))), keepKeys);
  },
  array_unique: (_host, array) => {
    const seen = new Set<string>();
    return keep(array, ([, value]) => seen.size < seen.add(toText(value)).size);
  },
  array_diff: (_host, array, other) => {
    const others = new Set(texts(toWholeArray(other)));
    return keep(array, ([, value]) => !others.has(toText(value)));
  },
  array_intersect: (_host, array, other) => {
    const others = new Set(texts(toWholeArray(other)));
    return keep(array, ([, value]) => others.has(toText(value)));
  },
  array_diff_key: (_host, array, other) => keep(array, ([key]) => !toWholeArray(other).has(key)),
  array_intersect_key: (_host, array, other) => keep(array, ([key]) => toWholeArray(other).has(key)),
  array_filter: (host, array, callback = null) =>
    keep(array, ([, value]) => {
      const isKept = truthOf(callback === null ? value : host.call(callback, [value]));
      if (isKept === undefined) host.assume('It is not known which items pass this filter.', 'They are kept.');
      return isKept ?? true;
    }),
  array_map: (host, callback = null, array) =>
    PhpArray.from(
      toArray(array)
        .entries()
        .map(([key, value]) => [key, host.call(callback, [value])]),
    ),
  range: (host, from, to, step = 1n) => {
    const isLetters = [from, to].every((end) => typeof end === 'string' && /^[a-z]$/i.test(end));
    const [first, last] = [from, to].map((end) => (isLetters ? BigInt(String(end as string).charCodeAt(0)) : end));
    if (typeof first !== 'bigint' || typeof last !== 'bigint' || typeof step !== 'bigint' || step < 1n)
      throw new Unreadable();
    const stride = last < first ? -step : step;
    const length = Number((last - first) / stride) + 1;
    if (length === 1 && first !== last) throw new Unreadable();
    host.spend(length * ENTRY_COST);
    const numbers = Array.from({ length }, (_, index) => first + BigInt(index) * stride);
    return PhpArray.list(isLetters ? numbers.map((code) => String.fromCharCode(Number(code))) : numbers);
  },
};

/** PHP's functions that ask something of an array, which needs all its keys to be known. */
export const arrayQueries: Record<string, KnownFunction> = {
  in_array: (host, ...args) => search(host, ...args) !== false,
  array_search: search,
  array_is_list: (_host, array) => toWholeArray(array).isList(),
  array_key_first: (_host, array) => toWholeArray(array).keys().map(keyValue).at(0) ?? null,
  array_key_last: (_host, array) => toWholeArray(array).keys().map(keyValue).at(-1) ?? null,
  reset: (_host, array) => (toWholeArray(array).size > 0 ? toArray(array).values().at(0)! : false),
  end: (_host, array) => (toWholeArray(array).size > 0 ? toArray(array).values().at(-1)! : false),
  array_sum: (host, array) =>
    toWholeArray(array)
      .values()
      .reduce((sum, value) => operate(host, '+', sum, value), 0n),
  min: (host, ...args) => candidates(args).reduce((a, b) => (compare(host, b, a) < 0 ? b : a)),
  max: (host, ...args) => candidates(args).reduce((a, b) => (compare(host, b, a) > 0 ? b : a)),
};

function search(host: Host, ...[needle = null, array, isStrict = false]: (PhpValue | undefined)[]): PhpValue {
  const found = toWholeArray(array)
    .entries()
    .find(([, value]) => (toBoolean(isStrict) ? isIdentical(host, needle, value) : compare(host, needle, value) === 0));
  return found ? keyValue(found[0]) : false;
}

/** Among mixed types, the least and the greatest depend on the order in which PHP compares them. */
function candidates(args: (PhpValue | undefined)[]): (bigint | number)[] {
  const values = args.length === 1 ? toWholeArray(args[0]).values() : args;
  const numbers = values.filter((value) => typeof value === 'bigint' || typeof value === 'number');
  if (numbers.length === 0 || numbers.length < values.length) throw new Unreadable();
  return numbers;
}

function texts(array: PhpValue | undefined): string[] {
  return toArray(array).values().map(toText);
}

function keep(array: PhpValue | undefined, test: (entry: Entry) => boolean): PhpArray {
  return PhpArray.from(toArray(array).entries().filter(test));
}

function rebuild(entries: Entry[], keepKeys: PhpValue): PhpArray {
  return PhpArray.from(toBoolean(keepKeys) ? entries : entries.map(renumbered));
}
