import { isSame } from '../values/compare';
import { isEmpty, toInteger } from '../values/convert';
import { isCollection } from '../values/entries';
import { valueError } from '../values/errors';
import type { Operation } from '../values/Operation';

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
  'divisible by'(budget, value, divisor) {
    if (toInteger(budget, divisor) === 0) throw valueError('it divides by zero.');
    return toInteger(budget, value) % toInteger(budget, divisor) === 0;
  },
  'same as': isSame as Operation,
};
