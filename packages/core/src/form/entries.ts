import { isFile } from '../array/isFile';
import { orderedEntries } from '../array/keyOrder';
import { limitError, type Limits } from '../array/limits';
import { splitName } from '../array/paths';
import { isPhpArray, own, toText, type PhpMap } from '../array/php';

/** One posted field. */
export type Entry = readonly [name: string, value: string | File];

/** Nests posted fields by the brackets in their names, as PHP does. The last of a name wins. */
export function readEntries(entries: Iterable<Entry>, limits: Limits): PhpMap {
  const input: PhpMap = {};
  const lengths = new Map<PhpMap, number>();
  let [count, size] = [0, 0];
  for (const [name, value] of entries) {
    size += name.length + (typeof value === 'string' ? value.length : 0);
    if (++count > limits.bodyFields) throw limitError('bodyFields', limits);
    if (size > limits.bodySize) throw limitError('bodySize', limits);
    const keys = splitName(name.trimStart());
    if (keys.length > limits.depth) throw limitError('depth', limits, `${name.slice(0, 60)}…`);
    if (keys.includes('__proto__') || keys.includes('#key_order')) continue;

    let map = input;
    for (const [index, given] of keys.entries()) {
      const key = given === '' && index > 0 ? String(lengths.set(map, (lengths.get(map) ?? -1) + 1).get(map)) : given;
      if (index === keys.length - 1) map[key] = value;
      else map = (isPhpArray(own(map, key)) ? map[key] : (map[key] = {})) as PhpMap;
    }
  }
  return input;
}

/** What a control posts under its name. A widget may hold a list or a map. */
export function toEntries(name: string, input: unknown): Entry[] {
  if (input === null || input === undefined) return [];
  if (!isPhpArray(input)) return [[name, isFile(input) ? input : toText(input)]];
  const isList = Array.isArray(input) && !input.some(isPhpArray);
  return orderedEntries(input).flatMap(([key, item]) => toEntries(`${name}[${isList ? '' : key}]`, item));
}
