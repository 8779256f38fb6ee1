import { parse } from '@render-array/core/parse';
import { expect, test } from 'vitest';
import { failure } from '../failure';

test.each([
  ...['yes', 'no', 'on', 'off', 'y', '2024-01-15', '12:30', '01234', '1.50', '1e3', '0x1F', '+44', '.inf'].map(
    (text) => [text, text],
  ),
  ['12345678901234567890', '12345678901234567890'],
  ['-5', -5],
  ['1.5', 1.5],
  ['TRUE', true],
  ['false', false],
  ['~', null],
  ['', null],
  ["'true'", 'true'],
  ['!!str 5', '5'],
  ['!!float 1.0', 1],
])('reads the default %s', (text, value) => {
  expect(parse(`'#default_value': ${text}`)).toEqual({ '#default_value': value });
});

test('a quantity is a number however it is spelled', () => {
  expect(parse("{ '#step': 0.10, '#weight': +5, '#max': 1_000 }")).toEqual({
    '#step': 0.1,
    '#weight': 5,
    '#max': 1000,
  });
});

test('keys keep their spelling', () => {
  const keys = ['1.50', '007', '2024-01-15', 'true', 'null', 'no', '“a”', '\u2000a'];
  expect(Object.keys(parse(keys.map((key) => `${key}: x`).join('\n')))).toEqual(keys);
});

test('aliases are copied, and a map wins over what it merges', () => {
  const array = parse('a: &a { x: 1, y: 2 }\nb: *a\nc: { x: 0, <<: *a }\nd: { <<: [*a, { z: 1 }], y: 3 }');
  expect(array).toEqual({ a: { x: 1, y: 2 }, b: { x: 1, y: 2 }, c: { x: 0, y: 2 }, d: { x: 1, y: 3, z: 1 } });
  expect(array.a).not.toBe(array.b);
});

test('several documents give a list, and an empty one is skipped', () => {
  expect(parse('a: 1\n---\nb: 2')).toEqual([{ a: 1 }, { b: 2 }]);
  expect(parse('---\na: 1\n---\n')).toEqual({ a: 1 });
});

test('a closing bracket may be level with its key', () => {
  expect(parse('a:\n  b: {\n    c: [\n      1\n    ]\n  }\n  d: 2')).toEqual({ a: { b: { c: [1] }, d: 2 } });
});

test("a config export's elements stay text, for a second parse", () => {
  const { elements } = parse("id: contact\nelements: |\n  name:\n    '#title': Name\ncss: |\n  #name:\n");
  expect(parse(elements)).toEqual({ name: { '#title': 'Name' } });
});

test('real comments are skipped', () => {
  const text = "# title: A\n#####\na: # none\nb: #group\n  c: 'x #title: y' # title: z\n  # #title: old";
  expect(parse(text)).toEqual({ a: null, b: { c: 'x #title: y' } });
});

test.each([
  ['name:\n  #title: Name', 2, 3, "YAML reads the unquoted #title: as a comment. Write '#title':"],
  ['#type: form', 1, 1, 'unquoted #type:'],
  ['- #markup: Hi', 1, 3, 'unquoted #markup:'],
  ['a: |\n  text\n#title: x', 3, 1, 'unquoted #title:'],
  ['a: { #type: textfield }\nb: 1', 1, 6, 'unquoted #type:'],
  ["'#default_value': #ff0000\nb: 1", 1, 19, 'unquoted #ff0000 as a comment'],
  ["a: 1\n'a': 2", 2, 1, 'Duplicate key "a"'],
  ["1: a\n'1': b", 2, 1, 'Duplicate key "1"'],
  ['a:\n\tb: 1', 2, 1, 'indented with a tab'],
  ['a:\n\u00A0\u00A0b: 1', 2, 1, 'U+00A0'],
  ['a:\n  b:\u00A0x\n  c: 1', 3, 4, 'After b: stands a no-break space'],
  ['‘#title’: a', 1, 1, 'curly quote'],
  ['a: Note: this', 1, 8, 'text that holds a colon'],
  ['a: @name', 1, 4, 'starts with @'],
  ["a: 'open\nb: 1", 2, 1, 'quote or bracket above is not closed'],
  ['a: *required', 1, 4, 'has no anchor'],
  ['a: {{ name }}', 1, 5, 'A key must be text'],
  ['a: !php/const PHP_EOL', 1, 4, 'tag !php/const cannot be read'],
  ['<<: 1', 1, 5, '<< takes a map'],
  ["{ 'a': 1, // note\n 'b': 2 }", 1, 11, 'a comment starts with'],
])('explains %j', (text, line, column, cause) => {
  expect(failure(text)).toMatchObject({ code: 'syntax', line, column, message: expect.stringContaining(cause) });
});
