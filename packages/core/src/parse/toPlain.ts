import { fromOrderedEntries } from '../array/keyOrder';
import type { Limits } from '../limits';
import type { Collection, Value } from './Value';

export function toPlain(value: Collection, limits: Limits): Record<string, unknown> | unknown[] {
  const copy = (item: Value) => (typeof item === 'object' && item !== null ? toPlain(item, limits) : item);
  return Array.isArray(value)
    ? value.map(copy)
    : fromOrderedEntries(Array.from(value, ([key, item]) => [key, copy(item)]));
}
