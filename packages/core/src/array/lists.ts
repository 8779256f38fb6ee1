import { orderedKeys } from './keyOrder';
import { isPhpArray, toText } from './php';

/** The values of a list or a map, or the one value that stands in for them. */
export function toList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (isPhpArray(value)) return orderedKeys(value).map((key) => value[key]);
  return value === undefined || value === null ? [] : [value];
}

export function toTexts(value: unknown): string[] {
  return toList(value).map(toText);
}
