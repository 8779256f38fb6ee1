import { isPhpArray } from '../array/php';
import type { Options } from '../contracts/Options';

/** Each bundle of options in rising order of precedence: an extension comes before the options that list it. */
export function layersOf<T extends Options>(options: T): T[] {
  return [...(options.extensions ?? []).flatMap((extension) => layersOf(extension as T)), options];
}

const MAPS = /^(?:allow|cacheContexts|callbacks|components|elements|hooks|libraries|limits|messages|triggers)$/;

/** One set of options from several. Registries are merged by key, and all else is replaced. */
export function mergeOptions<T extends Options>(layers: readonly T[]): T {
  const merged: Record<string, unknown> = {};
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer) as [string, unknown][])) {
    if (value === undefined || name === 'extensions') continue;
    merged[name] = MAPS.test(name) && isPhpArray(value) ? { ...(merged[name] as object), ...value } : value;
  }
  return merged as T;
}
