import type { Budget } from './Budget';
import { isText, isTrue, toNumber, toText } from './convert';
import { entriesOf, isCollection, lookUp } from './entries';
import { valueError } from './errors';
import { Markup } from './Markup';
import { isFloat, isNumber } from './numbers';

const NUMERIC = /^\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s*$/i;

/** PHP 8's loose comparison: -1, 0 or 1. Answers are text, so `'10' > 9` must hold, and `'' == 0` must not. */
export function compare(budget: Budget, a: unknown, b: unknown, depth = 0): number {
  budget.spend('steps');
  budget.check('depth', depth);
  if (isNumber(a) && isNumber(b)) return order(toNumber(budget, a), toNumber(budget, b));
  if ([a, b].some(isNumber) && (a instanceof Markup || b instanceof Markup))
    throw valueError('markup cannot be compared with a number.');
  if (a instanceof Date && b instanceof Date) return order(a.getTime(), b.getTime());
  if (isFlag(a, b) || isFlag(b, a)) return order(isTrue(budget, a), isTrue(budget, b));
  if (isCollection(a) && isCollection(b)) return compareCollections(budget, a, b, depth);
  if (isCollection(a) || isCollection(b)) return isCollection(a) ? 1 : -1;
  const [left, right] = [toText(budget, a), toText(budget, b)];
  return NUMERIC.test(left) && NUMERIC.test(right) ? order(Number(left), Number(right)) : order(left, right);
}

/** PHP's `===`. */
export function isSame(budget: Budget, a: unknown = null, b: unknown = null, depth = 0): boolean {
  budget.spend('steps');
  budget.check('depth', depth);
  if (isNumber(a) && isNumber(b)) return isFloat(a) === isFloat(b) && compare(budget, a, b) === 0;
  // Long text is paid for.
  if (typeof a === 'string') return toText(budget, a) === b;
  if (!isCollection(a) || !isCollection(b)) return a === b;
  const [left, right] = [entriesOf(budget, a), entriesOf(budget, b)];
  return (
    left.length === right.length &&
    left.every(([key, value], index) => key === right[index]![0] && isSame(budget, value, right[index]![1], depth + 1))
  );
}

/** A boolean makes the other side one too. So does null, except beside text, where it is empty text. */
function isFlag(value: unknown, other: unknown): boolean {
  return typeof value === 'boolean' || ((value === null || value === undefined) && !isText(other));
}

function compareCollections(budget: Budget, a: object, b: object, depth: number): number {
  const entries = entriesOf(budget, a);
  let result = order(entries.length, entriesOf(budget, b).length);
  for (const [key, value] of entries) {
    if (result !== 0) break;
    const other = lookUp(budget, b, key);
    result = other === undefined ? 1 : compare(budget, value, other, depth + 1);
  }
  return result;
}

function order<T>(a: T, b: T): number {
  return a === b ? 0 : a < b ? -1 : 1;
}
