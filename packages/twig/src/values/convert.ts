import type { Budget } from './Budget';
import { entriesOf, isCollection } from './entries';
import { excerpt, valueError } from './errors';
import { escapeHtml, Markup } from './Markup';
import { isNumber, numberText, WholeFloat } from './numbers';
import { TwigDate } from './TwigDate';

export function isText(value: unknown): value is string | Markup {
  return typeof value === 'string' || value instanceof Markup;
}

/** A value as PHP turns it into a string. All work on text starts here, so this is where it is paid for. */
export function toText(budget: Budget, value: unknown): string {
  if (typeof value === 'string') {
    budget.spend('characters', value.length);
    return value;
  }
  if (value instanceof Markup) {
    budget.spend('steps', value.parts.length);
    return value.parts.map((part) => toText(budget, part)).join('');
  }
  if (isNumber(value)) return numberText(value);
  if (typeof value === 'bigint') return String(value);
  if (value instanceof TwigDate) throw valueError('a date cannot be used as text or as a number. Use the date filter.');
  if (value instanceof Date) return value.toJSON() ?? '';
  if (!isCollection(value)) return value === true ? '1' : '';
  throw valueError('an array cannot be used as text. Print it by itself, or join its items.');
}

/** The HTML of a render array that needs no rendering: an empty one, or one with only `#markup` or `#plain_text`. */
export function htmlOf(budget: Budget, array: object): string | undefined {
  const [first, second] = entriesOf(budget, array);
  if (!first) return '';
  const [key, value] = first;
  if (second || isCollection(value)) return undefined;
  if (key === '#markup') return toText(budget, value);
  return key === '#plain_text' ? escapeHtml(toText(budget, value)) : undefined;
}

/** A value as PHP turns it into a number. Text that starts with none, such as an empty answer, is 0. */
export function toNumber(budget: Budget, value: unknown): number {
  if (typeof value === 'number') return value;
  if (value instanceof WholeFloat) return value.value;
  const number = parseFloat(toText(budget, value));
  return Number.isFinite(number) ? number : 0;
}

/** A number to compute with. PHP refuses markup and text that starts with no number. An empty answer counts as 0. */
export function toOperand(budget: Budget, value: unknown): number {
  if (value instanceof Markup || (typeof value === 'string' && !/^\s*[-+]?\.?\d|^$/.test(value)))
    throw valueError(`"${excerpt(toText(budget, value))}" is not a number.`);
  return toNumber(budget, value);
}

export function toInteger(budget: Budget, value: unknown): number {
  return Math.trunc(toNumber(budget, value)) || 0;
}

/** As in PHP, `'0'` and an empty array are false. */
export function isTrue(budget: Budget, value: unknown): boolean {
  if (isCollection(value)) return Array.isArray(value) ? value.length > 0 : entriesOf(budget, value).length > 0;
  if (value instanceof Markup) return value.parts.length > 1 || isTrue(budget, value.parts[0]);
  if (value instanceof WholeFloat) return value.value !== 0;
  return Boolean(value) && value !== '0';
}

export function isEmpty(budget: Budget, value: unknown): boolean {
  if (value instanceof Markup) return value.parts.length <= 1 && !value.parts[0];
  return !isNumber(value) && value !== '0' && !isTrue(budget, value);
}
