import { fromOrderedEntries, orderedEntries } from '@render-array/core';
import type { Budget } from './Budget';
import { htmlOf, toText } from './convert';
import { isCollection } from './entries';
import { escapeHtml, Markup, type Part } from './Markup';
import { WholeFloat } from './numbers';

/** Prints values one after another: markup as it is, text escaped, and any array as a render array. */
export function print(budget: Budget, values: unknown[]): Markup {
  const parts: Part[] = [];
  function add(part: Part) {
    budget.spend('steps');
    const last = parts.at(-1);
    if (typeof part !== 'string') parts.push(part);
    else if (typeof last === 'string') parts[parts.length - 1] = last + toText(budget, part);
    else if (part) parts.push(toText(budget, part));
  }
  for (const value of values) {
    if (value instanceof Markup) value.parts.forEach(add);
    else if (isCollection(value)) add(htmlOf(budget, value) ?? (withoutMarkup(budget, value, 0) as object));
    // Drupal prints minus zero as 0.
    else if (value instanceof WholeFloat && value.value === 0) add('0');
    else add(escapeHtml(toText(budget, value)));
  }
  return new Markup(parts);
}

/** Output as the children of a render array. Each array has a parent of its own, so that its weight cannot move it. */
export function toChildren({ parts }: Markup): Record<string, unknown>[] {
  return parts.map((part) => (typeof part === 'string' ? { '#markup': part } : { content: part }));
}

/** An array that the template put together may hold `Markup`, which is not plain data. Any other is left as it is. */
function withoutMarkup(budget: Budget, value: unknown, depth: number): unknown {
  budget.spend('steps');
  if (value instanceof Markup) {
    return value.parts.every((part) => typeof part === 'string') ? toText(budget, value) : toChildren(value);
  }
  if (value instanceof WholeFloat) return value.value;
  if (typeof value === 'string') budget.spend('characters', value.length);
  if (!isCollection(value)) return value;
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value;
  budget.check('depth', depth);
  const entries = orderedEntries(value);
  const items = entries.map(([, item]) => withoutMarkup(budget, item, depth + 1));
  if (entries.every(([, item], index) => item === items[index])) return value;
  return Array.isArray(value) ? items : fromOrderedEntries(entries.map(([key], index) => [key, items[index]]));
}
