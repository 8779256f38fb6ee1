import type { Problem, WebformValue } from '../model/Kind';
import type { Field, Model, WebformElement } from '../model/Model';
import { toFlag, toList, toNumber, toText } from '../support/read';

export function isBlank(value: unknown): boolean {
  return typeof value === 'object' ? toList(value).every(isBlank) : toText(value).trim() === '';
}

/** An answer as plain text, a line for each item. */
export function describeAnswer(value: WebformValue | undefined, field: Field, model: Model): string[] {
  if (value === undefined || isBlank(value)) return [];
  return field.kind.describe?.(value, field, model).filter(Boolean) ?? flatten(value);
}

function flatten(value: unknown): string[] {
  return typeof value === 'object' ? toList(value).flatMap(flatten) : [toText(value)].filter(Boolean);
}

/** How many values `#multiple` allows: a number is the limit, and `true` sets none. */
export function cardinality({ properties }: Pick<WebformElement, 'properties'>, fallback = 1): number {
  const multiple = properties['#multiple'];
  if (multiple === undefined || multiple === null) return fallback;
  const limit = multiple === true ? undefined : toNumber(multiple);
  return limit !== undefined && limit > 0 ? limit : toFlag(multiple) ? Infinity : 1;
}

export function checkCount(value: WebformValue, count: number): Problem | undefined {
  return Array.isArray(value) && value.length > count ? { code: 'too_many', count } : undefined;
}
