import type { Operation } from '../values/Operation';
import { compare } from '../values/compare';
import { isEmpty, toInteger } from '../values/convert';
import { isCollection } from '../values/entries';

const isNull: Operation = (_, value) => value === null || value === undefined;

/** What may follow `is`. */
export const tests: Record<string, Operation> = {
  defined: (_, value) => value !== undefined,
  empty: isEmpty,
  null: isNull,
  none: isNull,
  even: (budget, value) => toInteger(budget, value) % 2 === 0,
  odd: (budget, value) => toInteger(budget, value) % 2 !== 0,
  iterable: (_, value) => isCollection(value),
  'divisible by': (budget, value, divisor) => toInteger(budget, value) % toInteger(budget, divisor) === 0,
  'same as': (budget, a = null, b = null) => {
    // The loose comparison comes first, because it pays for long text.
    return compare(budget, a, b) === 0 && (a === b || (isCollection(a) && isCollection(b)));
  },
};
