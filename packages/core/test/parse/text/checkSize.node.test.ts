import { parse } from '@render-array/core/parse';
import { describe, expect, test } from 'vitest';
import { failure } from '../failure';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const limit = (name) => ({ code: 'limit', message: expect.stringContaining(`"${name}"`) });

describe.each(['json', 'yaml', 'php'])('%s', (format) => {
  test.each([
    ['depth', nested(100), 100],
    ['elements', '[[], [], []]', 4],
    ['sourceSize', '["abc"]', 7],
  ])('the limit on %s is exact', (name, text, size) => {
    expect(parse(text, { format, limits: { [name]: size } })).toEqual(JSON.parse(text));
    expect(failure(text, { format, limits: { [name]: size - 1 } })).toMatchObject(limit(name));
  });

  test('deep input does not overflow the stack, whatever the limit', () => {
    expect(failure(nested(100_000), { format })).toMatchObject({ ...limit('depth'), line: 1 });
    expect(failure(nested(100_000), { format, limits: { depth: Infinity } })).toMatchObject(limit('depth'));
  });

  test('one list cannot hold millions of values', () => {
    expect(failure(`[${'1,'.repeat(2_100_000)}]`, { format })).toMatchObject(limit('elements'));
  });
});

test('a limit that is undefined keeps its default', () => {
  expect(failure(nested(101), { limits: { depth: undefined } })).toMatchObject(limit('depth'));
});

test.each([
  ['aliases', `a0: &a0 [x]\n${lines(40, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`)}`, 'elements'],
  ['nested aliases', `a0: &a0 [x]\n${lines(200, (i) => `a${i + 1}: &a${i + 1} [*a${i}]`)}`, 'depth'],
  ['an alias of long text', `a: &a ${'x'.repeat(100_000)}\nb: [${'*a,'.repeat(1000)}]`, 'sourceSize'],
  [
    'merges',
    `a: &a {${lines(2000, (i) => `k${i}: 1,`).replaceAll('\n', ' ')}}\nb: [${'{<<: *a},'.repeat(2000)}]`,
    'elements',
  ],
  ['variables', `$a = [1];${'$a = [$a, $a];'.repeat(60)}`, 'elements'],
  ['nested variables', `$a = [1];${'$a = [$a];'.repeat(20_000)}`, 'depth'],
  ['keys', `$a${'[0]'.repeat(200)} = 1;`, 'depth'],
  ['constants', `const A0 = [1];${lines(60, (i) => `const A${i + 1} = [A${i}, A${i}];`)} return A60;`, 'elements'],
  ['concatenation', `$a = 'x';${'$a .= $a;'.repeat(60)}`, 'sourceSize'],
  ['interpolation', `$a = 'x';${'$a = "$a$a";'.repeat(60)}`, 'sourceSize'],
  ['placeholders', `$a = 'x';${"$a = t('@a@a', ['@a' => $a]);".repeat(60)}`, 'sourceSize'],
  ['spreading', `$a = [1];${'$a = [...$a, ...$a];'.repeat(60)}`, 'sourceSize'],
])('counts %s as expanded', (_, text, name) => {
  expect(failure(text)).toMatchObject(limit(name));
});

test('a chain of operators counts as depth', () => {
  expect(parse(`return ['a'${" . t('a', [])".repeat(200)}];`)).toEqual(['a'.repeat(201)]);
  expect(failure(`return ['a'${" . t('a', [])".repeat(1000)}];`)).toMatchObject({ ...limit('depth'), line: 1 });
});

test('names a cycle', () => {
  expect(failure('a: &a\n  b: *a')).toMatchObject({ code: 'cycle', line: 2, column: 6 });
});
