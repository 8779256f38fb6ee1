import { fromOrderedEntries } from '../array/keyOrder';
import { isCollection, type Collection, type Value } from './text/Value';

/** Copies a collection into objects and arrays. What was shared is copied each time, so the result is a tree. */
export function toPlain(collection: Collection): Record<string, unknown> | unknown[] {
  if (Array.isArray(collection)) return collection.map(copy);
  return fromOrderedEntries(Array.from(collection, ([key, value]) => [key, copy(value)]));
}

function copy(value: Value): unknown {
  return isCollection(value) ? toPlain(value) : value;
}
