import { parse } from '@render-array/core/parse';
import { expect, test } from 'vitest';
import { failure } from '../failure';

test('accepts comments and trailing commas', () => {
  expect(parse('// One\n{ /* two */ "a": [1, 2,], "b": "//c", // three\n}')).toEqual({ a: [1, 2], b: '//c' });
});

test('does not round a long integer', () => {
  expect(parse('[9007199254740993, 1.5, 1e3]')).toEqual(['9007199254740993', 1.5, 1000]);
});

test.each([
  ['{\n "a": 1\n "b": 2}', 3, 2, 'Expected a comma, at: "b": 2}'],
  ['{"a": 1,\n "a": 2}', 2, 2, 'Duplicate key "a"'],
  ['{"a": [1', 1, 9, 'the text ends here'],
  ['{"a": “b”}', 1, 7, 'curly quote'],
  ['{"a":\u00A01}', 1, 6, 'U+00A0'],
  ['{"a": \'b\'}', 1, 7, 'double quotes'],
  ['{"a": "C:\\x"}', 1, 7, 'Unknown escape'],
  ['{"a": 1} {"b": 2}', 1, 10, 'nothing after the array'],
])('explains %j', (text, line, column, cause) => {
  const error = failure(text);
  expect(error).toMatchObject({ code: 'syntax', line, column });
  expect(error.message).toMatch(`Line ${line}, column ${column}: `);
  expect(error.message).toMatch(cause);
});
