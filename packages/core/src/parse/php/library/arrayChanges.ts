import { compare } from '../values/compare';
import { toInteger, toWholeArray } from '../values/convert';
import { keyValue, Markup, PhpArray, renumbered, Unreadable, type PhpValue } from '../values/PhpValue';
import type { Host } from './Host';

/** A function that takes its first argument by reference. It gives that array's new value, and its own result. */
type Change = (host: Host, array: PhpArray, ...args: PhpValue[]) => [PhpArray, PhpValue];
type Entry = [string, PhpValue];

const byValue = ([, value]: Entry) => value;
const byKey = ([key]: Entry) => keyValue(key);

export const arrayChanges: Record<string, Change> = {
  array_push: (_host, array, ...values) => {
    const longer = toWholeArray(array).copy();
    for (const value of values) longer.set(undefined, value);
    return [longer, BigInt(longer.size)];
  },
  array_unshift: (_host, array, ...values) => {
    const longer = PhpArray.from(
      [...PhpArray.list(values).entries(), ...toWholeArray(array).entries()].map(renumbered),
    );
    return [longer, BigInt(longer.size)];
  },
  array_shift: (_host, array) => {
    const [first, ...rest] = toWholeArray(array).entries();
    return first ? [PhpArray.from(rest.map(renumbered)), first[1]] : [array, null];
  },
  array_pop: (_host, array) => {
    // With other keys, the next index is not what a new array's would be.
    if (!toWholeArray(array).isList()) throw new Unreadable();
    const values = array.values();
    return [PhpArray.list(values.slice(0, -1)), values.at(-1) ?? null];
  },
  sort: sorter(byValue, { keepsKeys: false }),
  rsort: sorter(byValue, { keepsKeys: false, direction: -1 }),
  asort: sorter(byValue),
  arsort: sorter(byValue, { direction: -1 }),
  ksort: sorter(byKey),
  krsort: sorter(byKey, { direction: -1 }),
  usort: sorter(byValue, { keepsKeys: false, takesCallback: true }),
  uasort: sorter(byValue, { takesCallback: true }),
  uksort: sorter(byKey, { takesCallback: true }),
};

function sorter(
  pick: (entry: Entry) => PhpValue,
  { keepsKeys = true, direction = 1, takesCallback = false } = {},
): Change {
  return (host, array, ...args) => {
    const [callback = null] = args;
    if (args.length !== Number(takesCallback)) throw new Unreadable();
    const entries = array.entries();
    if (!takesCallback && !hasOneOrder(entries.map(pick))) throw new Unreadable();
    const order = (a: PhpValue, b: PhpValue) => {
      if (!takesCallback) return direction * compare(host, wordsOf(a), wordsOf(b));
      const verdict = host.call(callback, [a, b]);
      if (typeof verdict === 'boolean') throw new Unreadable();
      return Number(toInteger(verdict));
    };
    entries.sort((a, b) => order(pick(a), pick(b)));
    const sorted = keepsKeys ? PhpArray.from(entries) : PhpArray.list(entries.map(byValue));
    sorted.partial = array.partial;
    return [sorted, true];
  };
}

/** Numbers among words can compare in a circle, and the result then depends on how PHP sorts. */
function hasOneOrder(values: PhpValue[]): boolean {
  const isWord = (value: PhpValue) => typeof value === 'string' && !/^[\s+.-]*\d/.test(value);
  return (
    values.map(wordsOf).every(isWord) || values.every((value) => typeof value === 'bigint' || typeof value === 'number')
  );
}

function wordsOf(value: PhpValue): PhpValue {
  return value instanceof Markup ? value.html : value;
}
