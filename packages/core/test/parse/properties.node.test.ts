import { readFileSync } from 'node:fs';
import { orderedEntries, RenderArrayError } from '@render-array/core';
import { parse } from '@render-array/core/parse';
import fc from 'fast-check';
import { CORE_SCHEMA, dump, realMapTag } from 'js-yaml';
import { expect, test } from 'vitest';
import { assignments, FUNCTIONS, statements } from './php/programs';

const settings = { seed: 2024, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) };
const timeout = 60_000 + settings.numRuns * 20;

const text = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }), fc.constantFrom('#a: b', 'a\n#b: c', 'no', '1.50'));
// These keys are dropped or refused on purpose.
const key = fc
  .oneof(text, fc.nat(20).map(String))
  .filter((name) => !/^(__proto__$|#key_order$|\u00A0|[‘’“”„]#|\/[/*])|^\p{Cf}|\p{Cf}$/u.test(name));
const { collection } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, text, fc.integer(), fc.boolean(), fc.constant(null), tie('collection')),
  collection: fc.oneof(
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map((entries) => new Map(entries)),
  ),
}));

/** Keys and values in order. As in PHP, a list is a map with keys from 0. */
function ordered(value) {
  if (typeof value !== 'object' || value === null) return value;
  return (value instanceof Map ? [...value] : orderedEntries(value)).map(([name, item]) => [name, ordered(item)]);
}

function print(value, scalar, open, separator, close) {
  const again = (item) => print(item, scalar, open, separator, close);
  if (Array.isArray(value)) return `[${value.map(again)}]`;
  if (value instanceof Map) return open + [...value].map((entry) => entry.map(again).join(separator)) + close;
  return scalar(value);
}
const phpScalar = (value) => (typeof value === 'string' ? `'${value.replace(/[\\']/g, '\\$&')}'` : String(value));
const writers = {
  json: (value) => print(value, JSON.stringify, '{', ':', '}'),
  yaml: (value) => dump(value, { schema: CORE_SCHEMA.withTags(realMapTag) }),
  php: (value) => `return ${print(value, phpScalar, 'array(', ' => ', ')')};`,
};

test.each(Object.keys(writers))(
  'what is written as %s is read back',
  (format) => {
    const property = fc.property(collection, fc.constantFrom('utf8', 'utf16le'), (value, encoding) => {
      const bytes = Buffer.from(`\uFEFF${writers[format](value)}`, encoding);
      // The first key in YAML can look like PHP, as `$a=b: 1` does.
      const options = format === 'yaml' ? { format } : {};
      expect(ordered(parse(bytes, options))).toEqual(ordered(value));
    });
    fc.assert(property, settings);
  },
  timeout,
);

const pieces = [
  ...'[]{}(),;:\'"`#&*!|>?-.=+\\/$@%< \t\n0a',
  ...[
    '=>',
    '->',
    '::',
    '...',
    '<?php ',
    '?>',
    '$form',
    '$this',
    'array(',
    't(',
    'new ',
    'return ',
    'class A ',
    'unset(',
  ],
  ...[
    'if (',
    'else ',
    'foreach ($a as ',
    'switch ',
    'case ',
    'break ',
    'fn',
    '??',
    '++',
    '&$',
    'parent::',
    'f()',
    'self',
  ],
  ...['function f', 'public ', 'static', 'use ', 'namespace ', 'const ', '<<<A\n', "<<<'A'\n", '\nA', '/*', '*/', '#['],
  ...[
    '- ',
    ': ',
    '---\n',
    '&a ',
    '*a ',
    '<<: ',
    '!!str ',
    '\n  ',
    '"a"',
    "'a'",
    'null',
    '1e999',
    '\\u{110000}',
    '{$',
    '${',
  ],
];
const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 25, size: 'max' }).map((list) => list.join(''));
const whole = fc.oneof(
  assignments,
  statements.map((program) => FUNCTIONS + program),
  fc.constant(readFileSync(new URL('php/ContactForm.php', import.meta.url), 'utf8')),
  fc.tuple(fc.constantFrom(...Object.values(writers)), collection).map(([write, value]) => write(value)),
);
const damaged = fc
  .tuple(whole, fc.nat(), fc.nat(9), fc.constantFrom('', ...pieces))
  .map(([source, place, cut, piece]) => {
    const at = place % source.length;
    return source.slice(0, at) + piece + (cut === 9 ? '' : source.slice(at + cut));
  });

test.each([
  { format: 'json' },
  { format: 'yaml' },
  { format: 'php' },
  {},
  { format: 'php', onSkip() {} },
  { onSkip() {} },
])(
  'any input gives plain data, or an error with its place, with %o',
  (options) => {
    const property = fc.property(
      fc.oneof(soup, whole, damaged, damaged, fc.string({ unit: 'binary' }), fc.uint8Array()),
      (input) => {
        let array;
        try {
          array = parse(input, { ...options, limits: { elements: 10_000 } });
        } catch (error) {
          expect(error).toBeInstanceOf(RenderArrayError);
          if (error.code !== 'limit') expect(error.message).toMatch(/^Line [1-9]\d*, column [1-9]\d*: /);
          return;
        }
        expect(JSON.parse(JSON.stringify(array))).toEqual(array);
      },
    );
    fc.assert(property, settings);
  },
  timeout,
);
