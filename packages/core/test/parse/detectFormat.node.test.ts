import { parse } from '@render-array/core/parse';
import { expect, test } from 'vitest';
import { failure } from './failure';

test.each([
  ['["a => b", "$c"]', ['a => b', '$c']],
  ['["a" => "b"]', { a: 'b' }],
  ["[t('a')]", ['a']],
  ["[['a' => 1]],", [{ a: 1 }]],
  ["{ '#type': textfield }", { '#type': 'textfield' }],
  ["[a, 'b => c']", ['a', 'b => c']],
  ['$schema: x', { $schema: 'x' }],
  ['return: x\nclass: y', { return: 'x', class: 'y' }],
  ['use this: x', { 'use this': 'x' }],
  ['<?: x', { '<?': 'x' }],
  ['<a: x', { '<a': 'x' }],
  ['$0=: x', { '$0=': 'x' }],
  ['array: x', { array: 'x' }],
  ['<<: { a: 1 }', { a: 1 }],
  ["// A form\n/* of one */\narray('a' => 1)", { a: 1 }],
  [`/* ${'long '.repeat(1000)}*/ {"a": 1}`, { a: 1 }],
])('tells the language of sample %#', (text, array) => {
  expect(parse(text)).toEqual(array);
});

test('broken JSON is not read as YAML', () => {
  expect(failure('{"a": tru}').message).toMatch('Invalid JSON');
  expect(failure('[{"a": tru}]').message).toMatch('Invalid JSON');
});

test.each([undefined, 'json'])('names an error page when the format is %s', (format) => {
  const page = '\n<!DOCTYPE html><html><head><title>Access denied</title></head></html>';
  expect(failure(page, { format }).message).toMatch('Line 2, column 1: This is an HTML page ("Access denied")');
});

test.each([
  ['<br />\n<b>Warning</b>:  Undefined key in <b>a.php</b> on line <b>3</b><br />\n{"a":1}', 'error message from PHP'],
  ['Deprecated: Old call in a.php on line 3\n{"a":1}', 'error message from PHP'],
  ['The website encountered an unexpected error. Try again later.<br><em>Error</em>: x', 'an HTML page'],
  ['<?xml version="1.0"?><response/>', 'an XML document'],
])('names what %j is', (text, cause) => {
  expect(failure(text).message).toMatch(cause);
});
