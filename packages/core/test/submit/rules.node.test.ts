import { normalize, processSubmission } from '@render-array/core';
import { describe, expect, test } from 'vitest';

const codeFor = async (element, input) => (await processSubmission({ a: element }, { a: input })).errorCodes.a;

describe('#pattern', () => {
  const field = (pattern) => ({ '#type': 'textfield', '#pattern': pattern });

  // Each row has the verdicts of PHP 8.5: a text that matches, and one that does not.
  test.each([
    ['[[:alpha:]]+', 'abc', 'ab1'],
    ['[^[:digit:][:space:]]+', 'ab', 'a b'],
    ['[[:punct:]]+', '!/[`~', 'a'],
    ['\\A\\d+\\z', '12', 'A12z'],
    ['\\d+\\Z', '12', '12Z'],
    ["[\\p{L}\\s\\-\\.\\']+", "Ann Lee-O'Hara.", 'p{L}1'],
    ['\\pL+', 'abc', 'pL1'],
    ['\\p{Lu}\\P{Lu}', 'Ab', 'AB'],
    ['[]a]+', ']a', 'b'],
    ['[^]a]+', 'bc', ']'],
    ['\\d{2}\\-\\d{2,}', '12-345', '1-2'],
    ['a{b}', 'a{b}', 'ab'],
    ['a]', 'a]', 'a'],
    ['\\#\\@\\ \\_\\/', '#@ _/', '#'],
    ['\\Qa.b\\E+', 'a.bb', 'axb'],
    ['a\\hb', 'a b', 'ahb'],
    ['\\x41\\x{42}', 'AB', 'x41'],
    ['(?i)abc', 'aBc', 'abd'],
    ['(?P<one>a)\\k<one>', 'aa', 'ab'],
    ['(a|b)\\1', 'bb', 'ab'],
    ['a(?#note)b', 'ab', 'anoteb'],
    ['[a\\]\\\\]+', 'a]\\', 'b'],
    ['^\\+?[0-9 ()-]+$', '+1 (2)-3', 'a'],
  ])("%s has PCRE's meaning", async (pattern, good, bad) => {
    expect([await codeFor(field(pattern), good), await codeFor(field(pattern), bad)]).toEqual([undefined, 'pattern']);
  });

  test('counts characters, and knows scripts', async () => {
    expect(await codeFor(field('\\p{Cyrillic}{3}'), 'мир')).toBeUndefined();
  });

  test.each(['a++', '(?>a)', '(?x) a', 'a(?i)b', '(a)(?1)', '\\Ka', '[[:^alpha:]]', '[[:nope:]]', '('])(
    '%s is not checked, and says so',
    async (pattern) => {
      expect(await codeFor(field(pattern), 'zzz')).toBeUndefined();
      expect(normalize({ a: field(pattern) }).diagnostics.map(({ path }) => path)).toEqual(['a.#pattern']);
    },
  );
});

test.each([
  ['1899-12-31', 'date_years'],
  ['1900-01-01', undefined],
  ['2050-12-31', undefined],
  ['2060-01-01', 'date_years'],
])('a datetime on %s is held to its #date_year_range', async (date, code) => {
  expect(await codeFor({ '#type': 'datetime', '#date_year_range': '1900:2050' }, { date, time: '12:00' })).toBe(code);
});

test.each([
  ['a\u200bb', 'email'],
  ['a\u00adb', 'email'],
  ['"a\u202e"', 'email'],
  ['a€', 'email'],
  ['é', undefined],
  ['a+$^|~=', undefined],
])("the mailbox %j gets Drupal's verdict", async (local, code) => {
  expect(await codeFor({ '#type': 'email' }, `${local}@example.com`)).toBe(code);
});

test.each(['Other [please say]', '[a]', 'a]', 'a[b', 'x[]', 'a][b'])('the option %s can be ticked', async (key) => {
  const array = { q: { '#type': 'checkboxes', '#options': { [key]: 'One', two: 'Two' } } };
  const { values, errors } = await processSubmission(array, new URLSearchParams([[`q[${key}]`, key]]));
  expect([values, errors]).toEqual([{ q: { [key]: key, two: 0 } }, {}]);
});

test('an answer that is nested 20,000 deep is refused by the name of the limit', async () => {
  const deep = Array.from({ length: 20_000 }).reduce((inner) => ({ inner }), 'x');
  const array = { a: { '#type': 'textfield' } };
  await expect(processSubmission(array, { a: deep })).rejects.toThrow('"depth" limit');
  await expect(processSubmission(array, `a${'[b]'.repeat(20_000)}=x`)).rejects.toThrow('"depth" limit');
  expect(() => normalize(array, { defaultValues: { a: deep } })).toThrow('"depth" limit');
});
