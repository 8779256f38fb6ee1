import { RenderArrayError } from '@render-array/core';
import { createTwig } from '@render-array/twig';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';
import { filters, functions } from '../src/library';
import { context } from './templates';

const settings = { seed: 2024, numRuns: Number(process.env.PROPERTY_RUNS ?? 500) };
const timeout = 60_000 + settings.numRuns * 20;
const { renderTemplate } = createTwig({ limits: { steps: 20_000, characters: 100_000 } });

const atoms = [
  ...Object.keys(context),
  'missing',
  '_context',
  '0',
  '-1',
  '2.5',
  '1e999',
  '""',
  '"%s a"',
  '"+1 day"',
  '[]',
  'true',
];
const operators = ['+', '-', '*', '/', '%', '**', '~', '..', '==', '<', 'in', 'and', '??', '?:', 'starts with'];
const expressionWith = (names) =>
  fc.letrec((tie) => {
    const inner = tie('expression');
    const list = fc.array(inner, { maxLength: 3 });
    const expression = fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...atoms),
      fc.tuple(inner, fc.constantFrom(...operators), inner).map((parts) => `(${parts.join(' ')})`),
      fc.tuple(inner, fc.constantFrom(...names), list).map(([value, name, rest]) => `${value}|${name}(${rest})`),
      fc.tuple(fc.constantFrom(...Object.keys(functions)), list).map(([name, rest]) => `${name}(${rest})`),
      list.map((items) => `[${items}]`),
    );
    return { expression };
  }).expression;

/** The HTML, or nothing if the template is refused for a cause that we name. */
function attempt(template) {
  try {
    return renderTemplate(template, context);
  } catch (error) {
    expect(error).toBeInstanceOf(RenderArrayError);
    return error;
  }
}

test(
  'without raw or t, no expression turns text into a tag',
  () => {
    const names = Object.keys(filters).filter((name) => !['raw', 't', 'trans', 'safe_join'].includes(name));
    const property = fc.property(expressionWith(names), (code) => {
      const result = attempt(`{{ ${code} }}`);
      // These two would be a fault of JavaScript's, caught on its way out.
      if (result instanceof Error) expect(result.message).not.toMatch(/end tag has no start|nested too deeply/);
      else expect(result).not.toMatch(/<ann/i);
    });
    fc.assert(property, settings);
  },
  timeout,
);

test(
  'any text is printed as that text',
  () => {
    const property = fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), (text) => {
      const [node] = parseFragment(renderTemplate('<p title="{{ text }}">{{ text }}</p>', { text })).childNodes;
      expect(node).toMatchObject({ attrs: [{ name: 'title', value: text }], childNodes: [{ value: text }] });
    });
    fc.assert(property, settings);
  },
  timeout,
);

const pieces = [
  ...'{}%#()[]|.,:?"\'\\-= \n',
  '{{ ',
  ' }}',
  '{% ',
  ' %}',
  '{%-',
  '-}}',
  'if ',
  'for a in ',
  'set a',
  'with ',
  'apply ',
  'name',
  ...[
    'if a',
    'else',
    'elseif 1',
    'endif',
    'for a in list',
    'endfor',
    'set a',
    'endset',
    'trans',
    'plural 2',
    'endtrans',
    'verbatim',
  ].map((tag) => `{% ${tag} %}`),
];

test(
  'any template gives HTML or our own error',
  () => {
    const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), (list) => {
      const result = attempt(list.join(''));
      expect(result instanceof RenderArrayError || typeof result === 'string').toBe(true);
    });
    fc.assert(property, settings);
  },
  timeout,
);
