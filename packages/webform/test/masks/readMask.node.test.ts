import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readMask } from '../../src/masks/readMask';

test.each([
  ['(999) 999-9999', '2025550100', '(202) 555-0100', true],
  ['(999) 999-9999', '202', '(202', false],
  ['(999) 999-9999', '(2025', '(202) 5', false],
  ['(999) 999-9999', '(202) ', '(202) ', false],
  ['(999) 999-9999', '202.555.0100', '(202) 555-0100', true],
  ['(999) 999-9999', '(22) 555-0100', '(225) 550-100', false],
  ['(999) 999-9999', 'call me', 'call me', false],
  ['(999) 999-9999', '(202) 555-01000', '(202) 555-01000', false],
  ['99999[-9999]', '97000', '97000', true],
  ['99999[-9999]', '970001', '97000-1', false],
  ['99999[-9999]', '970001234', '97000-1234', true],
  ['[9-]AAA-999', 'abc123', 'ABC-123', true],
  ['[9-]AAA-999', '1abc123', '1-ABC-123', true],
  ['a{2,3}-9{2}', 'ab12', 'ab-12', true],
  ['+4\\9 999', '123', '+49 123', true],
  ["'alias': 'mac'", '00aabb11ccdd', '00:AA:BB:11:CC:DD', true],
  ["'alias': 'ip'", '192.0.2.256', '192.0.2.256', false],
  ["'alias': 'currency'", '1,234.50', '1,234.50', true],
  ["'alias': 'datetime', 'inputFormat': 'dd/mm/yyyy'", '01022030', '01/02/2030', true],
  ["'casing': 'upper'", 'abc', 'ABC', true],
])('%s makes %j into %j', (source, typed, shown, isComplete) => {
  const mask = readMask(source);
  expect(mask.format(typed)).toBe(shown);
  expect(mask.isComplete(shown)).toBe(isComplete);
});

test('an alias that it does not know is no mask', () => {
  expect(readMask("'alias': 'constructor'")).toBeUndefined();
});

test('no digit that is typed is ever dropped', () => {
  const template = fc.string({ unit: fc.constantFrom(...'9a*-( )[]'), minLength: 1 });
  const digits = (text) => text.replace(/\D/g, '');
  fc.assert(
    fc.property(template, fc.string(), (source, typed) => digits(readMask(source).format(typed)) === digits(typed)),
    { seed: 1, numRuns: 500 },
  );
});
