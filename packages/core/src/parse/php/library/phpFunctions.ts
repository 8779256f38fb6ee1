import { own } from '../../../array/php';
import { ENTRY_COST } from '../values/Budget';
import { PhpArray, Unreadable, type PhpValue } from '../values/PhpValue';
import { arrayFunctions, arrayQueries } from './arrayFunctions';
import type { Host } from './Host';
import { stringFunctions } from './stringFunctions';
import { valueFunctions } from './valueFunctions';

const functions = { ...arrayFunctions, ...arrayQueries, ...stringFunctions, ...valueFunctions };

/** The most arguments that are understood, where it is not one. A further one is a flag that changes the result. */
const ARGUMENTS: [number, RegExp][] = [
  [Infinity, /^(?:array_merge|array_replace|min|max|sprintf)$/],
  [4, /^array_slice$/],
  [3, /^(?:range|in_array|array_search|substr|str_replace)$/],
  [2, /^(?:array_(?:combine|fill_keys|reverse|diff|intersect|filter|map|key_exists)|str_|[lr]?trim|implode|explode)/],
];

/** Calls one of PHP's own functions, if it is among those that are written out here. */
export function callPhpFunction(host: Host, name: string, args: PhpValue[]): PhpValue {
  const run = own(functions, name);
  const most = ARGUMENTS.find(([, names]) => names.test(name))?.[0] ?? 1;
  if (!run || args.length === 0 || args.length > most) throw new Unreadable();
  for (const arg of args) {
    if (typeof arg === 'string') host.spend(arg.length);
    if (arg instanceof PhpArray && !own(valueFunctions, name)) host.spend(weightOf(arg));
  }
  const result = run(host, ...args);
  if (result instanceof PhpArray && own(arrayFunctions, name)) {
    result.partial ||= args.some((arg) => arg instanceof PhpArray && arg.partial);
  }
  return result;
}

/** What going through an array costs, in characters. */
export function weightOf(array: PhpArray): number {
  return array
    .values()
    .reduce<number>((sum, value) => sum + ENTRY_COST + (typeof value === 'string' ? value.length : 0), 0);
}
