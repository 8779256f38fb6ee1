import { orderedEntries } from './keyOrder';
import { isPhpArray } from './php';

/** `#theme_wrappers` as pairs of a hook and its overrides. PHP mixes both forms in one array. */
export function wrapperEntries(wrappers: unknown): [string, unknown][] {
  if (!isPhpArray(wrappers)) return typeof wrappers === 'string' && wrappers ? [[wrappers, undefined]] : [];
  if (Array.isArray(wrappers) && wrappers.every((name) => typeof name === 'string' && name)) {
    return wrappers.map((name: string) => [name, undefined]);
  }
  return orderedEntries(wrappers).flatMap(([key, value]) =>
    /^\d+$/.test(key) ? wrapperEntries(value) : [[key, value]],
  );
}
