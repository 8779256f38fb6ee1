import type { Budget } from '../values/Budget';
import { isText, toText } from '../values/convert';
import { entriesOf, isCollection } from '../values/entries';
import { isNumber, numberText } from '../values/numbers';
import { TwigDate } from '../values/TwigDate';

/** JSON as PHP writes it: keys in their order, with slashes and all but ASCII escaped. */
export function toJson(budget: Budget, value: unknown, depth = 0): string {
  budget.check('depth', depth);
  if (isText(value)) {
    const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(toText(budget, value))
      .replaceAll('/', '\\/')
      .replace(/[\x80-\uffff]/g, escape);
  }
  if (value instanceof TwigDate) return toText(budget, value);
  if (isNumber(value)) return numberText(value, 17).toLowerCase();
  if (!isCollection(value)) return typeof value === 'bigint' ? String(value) : JSON.stringify(value ?? null);
  const isList = Array.isArray(value);
  const items = entriesOf(budget, value).map(
    ([key, item]) => (isList ? '' : `${toJson(budget, String(key))}:`) + toJson(budget, item, depth + 1),
  );
  return isList ? `[${items.join(',')}]` : `{${items.join(',')}}`;
}
