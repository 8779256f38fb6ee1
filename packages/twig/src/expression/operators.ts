import { range } from '../library/functions';
import { compare } from '../values/compare';
import { isText, isTrue, toOperand, toText } from '../values/convert';
import { isCollection, valuesOf } from '../values/entries';
import { valueError } from '../values/errors';
import { Markup } from '../values/Markup';
import { asFloat, asInteger, isFloat, isNumber } from '../values/numbers';
import type { Operation } from '../values/Operation';

/** To `not`, `and` and `or`, markup is an object, and so is true even if it says 0. */
export const toBoolean: Operation = (budget, value) =>
  value instanceof Markup ? value.parts.length > 0 : isTrue(budget, value);
export const not: Operation = (budget, value) => !toBoolean(budget, value);
export const negate: Operation = (budget, value) => typed(-toOperand(budget, value), value);
export const unaryPlus: Operation = (budget, value) => typed(toOperand(budget, value), value);

const contains: Operation = (budget, needle, haystack) => {
  if (isCollection(haystack)) return valuesOf(budget, haystack).some((item) => compare(budget, needle, item) === 0);
  const canBeFound = isText(needle) || isNumber(needle);
  return canBeFound && isText(haystack) && toText(budget, haystack).includes(toText(budget, needle));
};

/** Operators that use both operands, with PHP's rules for mixed types. A higher precedence binds tighter. */
export const binaryOperators = new Map(
  Object.entries({
    xor: { precedence: 12, operation: (budget, a, b) => isTrue(budget, a) !== isTrue(budget, b) },
    'b-or': onBits(16, (a, b) => a | b),
    'b-xor': onBits(17, (a, b) => a ^ b),
    'b-and': onBits(18, (a, b) => a & b),
    '==': onOrder((order) => order === 0),
    '!=': onOrder((order) => order !== 0),
    '<': onOrder((order) => order < 0),
    '>': onOrder((order) => order > 0),
    '<=': onOrder((order) => order <= 0),
    '>=': onOrder((order) => order >= 0),
    '<=>': onOrder((order) => order),
    in: { precedence: 20, operation: contains },
    'not in': { precedence: 20, operation: (budget, a, b) => !contains(budget, a, b) },
    'starts with': onStrings((a, b) => a.startsWith(b)),
    'ends with': onStrings((a, b) => a.endsWith(b)),
    '..': { precedence: 25, operation: range },
    '+': onNumbers(30, (a, b) => a + b),
    '-': onNumbers(30, (a, b) => a - b),
    '~': onTexts(40, (a, b) => a + b),
    '*': onNumbers(60, (a, b) => a * b),
    '/': onNumbers(60, (a, b) => a / divisor(b)),
    '//': onIntegers(60, (a, b) => Math.floor(a / divisor(b))),
    '%': onIntegers(60, (a, b) => Math.trunc(a) % divisor(Math.trunc(b))),
    '**': onNumbers(200, (a, b) => a ** b),
  } satisfies Record<string, Operator>) as [string, Operator][],
);

interface Operator {
  precedence: number;
  operation: Operation;
}

/** A result is a float if any operand is. */
function typed(result: number, ...operands: unknown[]) {
  return operands.some(isFloat) ? asFloat(result) : asInteger(result);
}

function onNumbers(precedence: number, compute: (a: number, b: number) => number): Operator {
  return { precedence, operation: (budget, a, b) => typed(compute(toOperand(budget, a), toOperand(budget, b)), a, b) };
}

function onIntegers(precedence: number, compute: (a: number, b: number) => number): Operator {
  return { precedence, operation: (budget, a, b) => asInteger(compute(toOperand(budget, a), toOperand(budget, b))) };
}

function onBits(precedence: number, compute: (a: bigint, b: bigint) => bigint): Operator {
  const operation: Operation = (budget, ...operands) => {
    const numbers = operands.map((operand) => Math.trunc(toOperand(budget, operand)));
    if (operands.every(isText) || !numbers.every(Number.isSafeInteger))
      throw valueError('bitwise operators need integers.');
    return Number(compute(BigInt(numbers[0]!), BigInt(numbers[1]!)));
  };
  return { precedence, operation };
}

/** These are false for all but two strings. */
function onStrings(test: (a: string, b: string) => boolean): Operator {
  const operation: Operation = (budget, a, b) =>
    typeof a === 'string' && typeof b === 'string' && test(toText(budget, a), toText(budget, b));
  return { precedence: 20, operation };
}

function onTexts(precedence: number, compute: (a: string, b: string) => unknown): Operator {
  return { precedence, operation: (budget, a, b) => compute(toText(budget, a), toText(budget, b)) };
}

function onOrder(judge: (order: number) => unknown): Operator {
  return { precedence: 20, operation: (budget, a, b) => judge(compare(budget, a, b)) };
}

function divisor(value: number): number {
  if (value === 0) throw valueError('it divides by zero.');
  return value;
}
