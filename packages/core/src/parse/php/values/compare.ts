import type { Budget } from './Budget';
import { isScalar, spelledNumber, toBoolean, toText, toWholeArray } from './convert';
import { Markup, PhpArray, Unknown, Unreadable, type PhpValue } from './PhpValue';

/** PHP's `===`. */
export function isIdentical(budget: Budget, a: PhpValue, b: PhpValue): boolean {
  budget.step();
  if (a instanceof Unknown || b instanceof Unknown) throw new Unreadable();
  if (typeof a === 'string') budget.spend(a.length);
  if (!(a instanceof PhpArray && b instanceof PhpArray)) return a === b;

  if (toWholeArray(a).size !== toWholeArray(b).size) return false;
  budget.step(a.size);
  const others = b.entries();
  return a.entries().every(([key, value], at) => key === others[at]![0] && isIdentical(budget, value, others[at]![1]));
}

/** PHP's `<=>`, on which `==` and the other comparisons rest. Arrays that cannot be compared give 1. */
export function compare(budget: Budget, a: PhpValue, b: PhpValue): number {
  budget.step();
  if (a instanceof Unknown || b instanceof Unknown) throw new Unreadable();
  if (a === null && typeof b === 'string') return b === '' ? 0 : -1;
  if (b === null && typeof a === 'string') return a === '' ? 0 : 1;
  if (a === null || b === null || typeof a === 'boolean' || typeof b === 'boolean') {
    return order(Number(toBoolean(a)), Number(toBoolean(b)));
  }
  if (a instanceof Markup && typeof b === 'string') return compare(budget, a.html, b);
  if (b instanceof Markup && typeof a === 'string') return compare(budget, a, b.html);
  if (a instanceof PhpArray && b instanceof PhpArray) return compareArrays(budget, a, b);
  if (a instanceof PhpArray && isScalar(b)) return 1;
  if (b instanceof PhpArray && isScalar(a)) return -1;
  if (!isScalar(a) || !isScalar(b)) throw new Unreadable();

  const [x, y] = [a, b].map((value) => {
    if (typeof value !== 'string') return value;
    budget.spend(value.length);
    return spelledNumber(value);
  });
  if (x === undefined || y === undefined) return compareBytes(toText(a), toText(b));
  return typeof x === typeof y ? order(x, y) : order(Number(x), Number(y));
}

function compareArrays(budget: Budget, a: PhpArray, b: PhpArray): number {
  if (toWholeArray(a).size !== toWholeArray(b).size) return order(a.size, b.size);
  budget.step(a.size);
  for (const [key, value] of a.entries()) {
    const other = b.get(key);
    const result = other === undefined ? 1 : compare(budget, value, other);
    if (result !== 0) return result;
  }
  return 0;
}

/** UTF-8 sorts as code points do, which JavaScript's `<` does not. */
function compareBytes(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return order(a.codePointAt(at) ?? -1, b.codePointAt(at) ?? -1);
}

function order(a: bigint | number, b: bigint | number): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
