import { ENTRY_COST, type Budget } from './Budget';
import { compare, isIdentical } from './compare';
import { finite, toBoolean, toInteger, toNumber } from './convert';
import { fitsInteger, PhpArray, Unreadable, type PhpValue } from './PhpValue';

type Operator = (budget: Budget, a: PhpValue, b: PhpValue) => PhpValue;

const add = arithmetic(
  (a, b) => a + b,
  (a, b) => a + b,
);

const OPERATORS = new Map<string, Operator>([
  [
    '+',
    (budget, a, b) =>
      a instanceof PhpArray && b instanceof PhpArray ? unite(budget, copy(budget, a), b) : add(budget, a, b),
  ],
  [
    '-',
    arithmetic(
      (a, b) => a - b,
      (a, b) => a - b,
    ),
  ],
  [
    '*',
    arithmetic(
      (a, b) => a * b,
      (a, b) => a * b,
    ),
  ],
  [
    '/',
    arithmetic(
      (a, b) => (b !== 0n && a % b === 0n ? a / b : undefined),
      (a, b) => a / b,
    ),
  ],
  // The last digit of a float's power depends on the machine's mathematics library.
  [
    '**',
    arithmetic(
      (a, b) => (b >= 0n && b < 64n ? a ** b : undefined),
      () => NaN,
    ),
  ],
  ['%', integers((a, b) => (b === 0n ? undefined : a % b))],
  ['&', bitwise((a, b) => a & b)],
  ['|', bitwise((a, b) => a | b)],
  ['^', bitwise((a, b) => a ^ b)],
  ['<<', integers((a, b) => (b >= 0n && b < 64n ? BigInt.asIntN(64, a << b) : undefined))],
  ['>>', integers((a, b) => (b >= 0n && b < 64n ? a >> b : undefined))],
  ['===', isIdentical],
  ['!==', (budget, a, b) => !isIdentical(budget, a, b)],
  ['==', (budget, a, b) => compare(budget, a, b) === 0],
  ['!=', (budget, a, b) => compare(budget, a, b) !== 0],
  ['<', (budget, a, b) => compare(budget, a, b) < 0],
  ['<=', (budget, a, b) => compare(budget, a, b) <= 0],
  ['>', (budget, a, b) => compare(budget, b, a) < 0],
  ['>=', (budget, a, b) => compare(budget, b, a) <= 0],
  ['<=>', (budget, a, b) => BigInt(compare(budget, a, b))],
  ['xor', (_budget, a, b) => toBoolean(a) !== toBoolean(b)],
]);

/** The result of an operator that needs both its operands, other than `.`. */
export function operate(budget: Budget, operator: string, a: PhpValue, b: PhpValue): PhpValue {
  const run = OPERATORS.get(operator);
  if (!run) throw new Unreadable();
  for (const operand of [a, b]) if (typeof operand === 'string') budget.spend(operand.length);
  return run(budget, a, b);
}

/** Adds to `target` the keys of `other` that it lacks. */
export function unite(budget: Budget, target: PhpArray, other: PhpArray): PhpArray {
  budget.spend(other.size * ENTRY_COST);
  for (const [key, value] of other.entries()) if (!target.has(key)) target.set(key, value);
  target.partial ||= other.partial;
  return target;
}

export function copy(budget: Budget, array: PhpArray): PhpArray {
  budget.spend(array.size * ENTRY_COST);
  return array.copy();
}

/** Two integers give an integer where one fits, and anything else a float. */
function arithmetic(
  exact: (a: bigint, b: bigint) => bigint | undefined,
  float: (a: number, b: number) => number,
): Operator {
  return (_budget, left, right) => {
    const [a, b] = [toNumber(left), toNumber(right)];
    const result = typeof a === 'bigint' && typeof b === 'bigint' ? exact(a, b) : undefined;
    return result !== undefined && fitsInteger(result) ? result : finite(float(Number(a), Number(b)));
  };
}

function integers(run: (a: bigint, b: bigint) => bigint | undefined): Operator {
  return (_budget, a, b) => {
    const result = run(toInteger(a), toInteger(b));
    if (result === undefined) throw new Unreadable();
    return result;
  };
}

/** On two strings, PHP works byte by byte. */
function bitwise(run: (a: bigint, b: bigint) => bigint): Operator {
  return (budget, a, b) => {
    if (typeof a === 'string' && typeof b === 'string') throw new Unreadable();
    return integers(run)(budget, a, b);
  };
}
