import { parseJson, parseYaml } from '@render-array/core/parse/data';
import { expect, test } from 'vitest';

test.each([
  [parseJson, '{ "2": "b", "1": "a" }'],
  [parseYaml, '2: b\n1: a'],
])('%o keeps the order of keys, and takes limits', (read, text) => {
  expect(read(text)).toEqual({ 1: 'a', 2: 'b', '#key_order': ['2', '1'] });
  expect(() => read(text, { limits: { sourceSize: 3 } })).toThrow('"sourceSize" limit');
});
