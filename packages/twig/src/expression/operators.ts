import { valueError } from '../values/errors';
import { range } from '../library/functions';
import { compare } from '../values/compare';
import { isText, isTrue, toNumber, toText } from '../values/convert';
import { isCollection, valuesOf } from '../values/entries';
import type { Operation } from '../values/Operation';

export const toBoolean: Operation = (budget, value) => isTrue(budget, value);
export const not: Operation = (budget, value) => !isTrue(budget, value);
export const negate: Operation = (budget, value) => -toNumber(budget, value);
export const unaryPlus: Operation = (budget, value) => toNumber(budget, value);

const contains: Operation = (budget, needle, haystack) => {
  if (isCollection(haystack)) return valuesOf(budget, haystack).some((item) => compare(budget, needle, item) === 0);
  const canBeFound = isText(needle) || typeof needle === 'number';
  return canBeFound && isText(haystack) && toText(budget, haystack).includes(toText(budget, needle));
};

/** Operators that use both operands, with PHP's rules for mixed types. A higher precedence binds tighter. */
export const binaryOperators = new Map(
  Object.entries({
    xor: { precedence: 12, operation: (budget, a, b) => isTrue(budget, a) !== isTrue(budget, b) },
    'b-or': onNumbers(16, (a, b) => a | b),
    'b-xor': onNumbers(17, (a, b) => a ^ b),
    'b-and': onNumbers(18, (a, b) => a & b),
    '==': onOrder((order) => order === 0),
    '!=': onOrder((order) => order !== 0),
    '<': onOrder((order) => order < 0),
    '>': onOrder((order) => order > 0),
    '<=': onOrder((order) => order <= 0),
    '>=': onOrder((order) => order >= 0),
    '<=>': onOrder((order) => order),
    in: { precedence: 20, operation: contains },
    'not in': { precedence: 20, operation: (budget, a, b) => !contains(budget, a, b) },
    'starts with': onTexts(20, (a, b) => a.startsWith(b)),
    'ends with': onTexts(20, (a, b) => a.endsWith(b)),
    '..': { precedence: 25, operation: range },
    '+': onNumbers(30, (a, b) => a + b),
    '-': onNumbers(30, (a, b) => a - b),
    '~': onTexts(40, (a, b) => a + b),
    '*': onNumbers(60, (a, b) => a * b),
    '/': onNumbers(60, (a, b) => a / divisor(b)),
    '//': onNumbers(60, (a, b) => Math.floor(a / divisor(b))),
    '%': onNumbers(60, (a, b) => Math.trunc(a) % divisor(Math.trunc(b))),
    '**': onNumbers(200, (a, b) => a ** b),
  } satisfies Record<string, Operator>) as [string, Operator][],
);

interface Operator {
  precedence: number;
  operation: Operation;
}

function onNumbers(precedence: number, compute: (a: number, b: number) => number): Operator {
  return { precedence, operation: (budget, a, b) => compute(toNumber(budget, a), toNumber(budget, b)) };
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
