import { own } from '../../../array/php';
import { ENTRY_COST } from '../values/Budget';
import { PhpArray, Unreadable, type PhpValue } from '../values/PhpValue';
import { arrayFunctions, arrayQueries } from './arrayFunctions';
import type { Host } from './Host';
import { stringFunctions } from './stringFunctions';
import { valueFunctions } from './valueFunctions';

const functions = { ...arrayFunctions, ...arrayQueries, ...stringFunctions, ...valueFunctions };

/** The most arguments that are understood, where it is not one. A further one is a flag that changes the result. */
const ARGUMENTS = new Map(
  Object.entries({
    2: 'array_combine array_fill_keys array_reverse array_diff array_diff_key array_intersect array_intersect_key array_filter array_map array_key_exists array_column trim ltrim rtrim str_contains str_starts_with str_ends_with str_repeat strpos strtr implode explode intdiv',
    3: 'array_fill array_search in_array range substr str_pad str_replace',
    4: 'array_slice',
    Infinity: 'array_merge array_replace min max sprintf',
  }).flatMap(([count, names]) => names.split(' ').map((name) => [name, Number(count)] as const)),
);

/** Calls one of PHP's own functions, if it is among those that are written out here. */
export function callPhpFunction(host: Host, name: string, args: PhpValue[]): PhpValue {
  const run = own(functions, name);
  const most = ARGUMENTS.get(name) ?? 1;
  if (!run && /^\w+$/.test(name)) throw new Unreadable('This function is not among those that can be worked out.');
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
