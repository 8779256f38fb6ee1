import { type PhpMap, isPhpArray } from '../array/php';
import type { Options } from '../contracts/Options';

/** Each bundle of options in rising order of precedence: an extension comes before the options that list it. */
export function layersOf<T extends Options>(options: T): T[] {
  return [...(options.extensions ?? []).flatMap((extension) => layersOf(extension as T)), options];
}

const MAPS = /^(?:allow|cacheContexts|callbacks|components|elements|hooks|libraries|limits|messages|traits|triggers)$/;

/** One set of options from several. Registries are merged by key, and all else is replaced. */
export function mergeOptions<T extends Options>(layers: readonly T[]): T {
  const merged = merge(layers);
  if (!merged.builtIns) return merged;
  // The built-in registries stay apart, so that what is the application's can be told from what is not.
  const builtIns = flatten(merged.builtIns);
  const { elements: _elements, hooks: _hooks, components: _components, ...settings } = builtIns;
  return merge([settings, merged, { builtIns }]) as T;
}

function merge<T extends Options>(layers: readonly T[]): T {
  const merged: PhpMap = {};
  for (const layer of layers) {
    for (const [name, value] of Object.entries(layer) as [string, unknown][]) {
      if (value === undefined || name === 'extensions') continue;
      const isMap = merged[name] && MAPS.test(name) && isPhpArray(value);
      merged[name] = isMap ? { ...(merged[name] as object), ...value } : value;
    }
  }
  return merged as T;
}

// Built-ins are constants of a hundred parts, and every call is handed them again.
const flattened = new WeakMap<Options, Options>();

function flatten(builtIns: Options): Options {
  let flat = flattened.get(builtIns);
  if (!flat) {
    flat = merge([...new Set(layersOf(builtIns))]);
    flattened.set(builtIns, flat).set(flat, flat);
  }
  return flat;
}
