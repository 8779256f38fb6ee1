import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { orderedEntries } from '@render-array/core';
import * as entry from '@render-array/core/parse';
import { loadAll } from 'js-yaml';
import { expect, test } from 'vitest';
import { conformance, hasShared, shared } from '../../../../testing/recordings';
import { failure } from './failure';

const { parse } = entry;

test('exports only parse', () => {
  expect(Object.keys(entry)).toEqual(['parse']);
});

test.each(['{"10":"a","2":"b"}', '10: a\n2: b', "[10 => 'a', 2 => 'b']"])('keeps the order of keys in %j', (text) => {
  expect(parse(text)).toEqual({ 10: 'a', 2: 'b', '#key_order': ['10', '2'] });
});

test('the order survives JSON and a second parse', () => {
  const again = parse(JSON.stringify(parse('{"b":1,"10":2,"2":3}')));
  expect(orderedEntries(again).map(([key]) => key)).toEqual(['b', '10', '2']);
});

test.each([
  '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}',
  '__proto__: {polluted: 1}\n<<: {constructor: {prototype: {polluted: 1}}}',
  "$form['__proto__']['polluted'] = 1; $form['constructor']['prototype']['polluted'] = 1;",
])('no key reaches a prototype in %j', (text) => {
  const array = parse(text);
  expect(Object.getPrototypeOf(array)).toBe(Object.prototype);
  expect(Object.entries(array)).toEqual([['constructor', { prototype: { polluted: 1 } }]]);
  expect({}).not.toHaveProperty('polluted');
});

test('a given format is not second-guessed', () => {
  expect(parse('{"a": b}', { format: 'yaml' })).toEqual({ a: 'b' });
  expect(failure('a: b', { format: 'json' }).message).toMatch('Invalid JSON');
  expect(failure('a: b', { format: 'xml' }).message).toBe('Unknown format "xml". Use "json", "yaml" or "php".');
});

test.each([
  [' \n', 'The text is empty'],
  ['# nothing\n', 'only comments'],
  ['Access denied', 'found a single value: Access denied'],
  ['null', 'found a single value: null'],
  [{}, 'not Object. An array that is already parsed'],
  [undefined, 'not Undefined'],
])('refuses %j', (input, cause) => {
  expect(failure(input).message).toMatch(cause);
});

function expectFilesToParse(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\.(json|yml)$/.test(file));
  const unordered = (value) =>
    JSON.parse(JSON.stringify(value, (key, item) => (key === '#key_order' ? undefined : item)));
  expect(files.length).toBeGreaterThan(0);
  for (const file of files) {
    const bytes = readFileSync(join(folder, file));
    const documents = file.endsWith('.json') ? [JSON.parse(bytes.toString())] : loadAll(bytes.toString());
    const array = parse(bytes);
    expect(unordered(array), file).toEqual(documents.length > 1 ? documents : documents[0]);
    if (typeof array.elements === 'string')
      expect([unordered(parse(array.elements))], file).toEqual(loadAll(array.elements));
  }
}

test('reads every recording', () => expectFilesToParse(conformance));
test.skipIf(!hasShared)('reads every real form', () => expectFilesToParse(join(shared, 'real-world')));
