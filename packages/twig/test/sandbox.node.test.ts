import { createTwig, twig } from '@render-array/twig';
import { expect, test, vi } from 'vitest';
import { failure, render } from './templates';

test.each([
  'constructor',
  '__proto__',
  'globalThis',
  'process',
  'name.constructor',
  'name.length',
  'list.length',
  'list.constructor.name',
  'list["__proto__"]',
  'map.toString',
  '_context.constructor',
  'attribute(list, "constructor")',
  '(name|raw).parts',
  'date().getTime',
  'rows|column("constructor")|first',
  '{ __proto__: { a: 1 } }.a',
])('%s is not defined', (code) => {
  expect(render(`{{ (${code}) is defined ? "reached" : "no" }}`)).toBe('no');
});

test('the name of the template is refused', () => {
  expect(failure('{{ _self }}').message).toMatch('_self is not available');
});

test('a function in the context is never called or shown', () => {
  const run = vi.fn();
  const context = { run, list: [run], object: { toString: run, then: run, toJSON: run }, promise: { then: run } };
  const template =
    '{{ run }}{{ list|first }}{{ object.toString }}{{ list|json_encode }}{% set a = promise %}{{ a|length }}';
  expect(twig.renderTemplate(template, context)).toBe('[null]1');
  expect(failure('{{ run() }}', context).message).toMatch('the function "run" is not available');
  expect(failure('{{ object ~ "" }}', context).code).toBe('invalid');
  expect(run).not.toHaveBeenCalled();
});

test('data cannot mark itself safe', () => {
  const context = { forged: { parts: ['<b>'], twigMarkup: true } };
  expect(failure('{{ forged }}', context).message).toMatch('prints an array');
});

test.each([
  '{% include "a.twig" %}',
  '{% extends "a.twig" %}',
  '{% embed "a.twig" %}{% endembed %}',
  '{% import "a.twig" as a %}',
  '{% use "a.twig" %}',
  '{% macro a() %}{% endmacro %}',
  '{% block a %}{% endblock %}',
  '{{ source("a.twig") }}',
  '{{ include("a.twig") }}',
  '{{ constructor("a") }}',
  '{{ a|constructor }}',
  '{{ a is constructor }}',
])('%s is not available', (template) => {
  expect(failure(template)).toMatchObject({ code: 'syntax', message: expect.stringContaining('not available') });
});

test.each([
  '{% set __proto__ = map %}',
  '{% for a, __proto__ in rows %}{% endfor %}',
  '{{ { "#pre_render": [a => a] } }}',
])('%s is refused', (template) => expect(failure(template).code).toBe('syntax'));

const doubling = (start, step, end = '') =>
  `{% set a = ${start} %}{% for i in 1..40 %}{% set a = ${step} %}{% endfor %}${end}`;

test.each([
  ['{{ (1..1e12)|length }}', 'steps'],
  ['{{ range(0, 1, 1e-12)|length }}', 'steps'],
  ['{{ (1..1e999)|length }}', 'steps'],
  ['{% set r = 1..2000 %}{% for a in r %}{% for b in r %}{% endfor %}{% endfor %}', 'steps'],
  ['{% set r = 1..2000 %}{% for a in r %}{% with r %}{% endwith %}{% endfor %}', 'steps'],
  ['{{ [1]|batch(1e12, 0)|length }}', 'steps'],
  [doubling('[1]', 'a|merge(a)'), 'steps'],
  [doubling('[1]', '[a, a]', '{{ a|json_encode }}'), 'steps'],
  [doubling('[1]', '[a, a]', '{{ a == a }}'), 'steps'],
  [doubling('[1]', '[a, a]', '{{ a }}'), 'steps'],
  [doubling('"x"', 'a ~ a'), 'characters'],
  [doubling('"x"', '[a, a]|join(a)'), 'characters'],
  [doubling('"xx"', 'a|replace({ x: a })'), 'characters'],
  ['{% set a = "x" %}{% for i in 1..40 %}{% set a %}{{ a }}{{ a }}{% endset %}{% endfor %}', 'characters'],
  ['{{ "%999999999s"|format(1) }}', 'characters'],
  [`{% for i in 1..9999 %}${'x'.repeat(9999)}{% endfor %}`, 'characters'],
  [`{% set ${' '.repeat(9999)}! %}`, 'steps'],
  [`{{ ${'('.repeat(9999)} }}`, 'depth'],
  ['{% if 1 %}'.repeat(110) + '{% endif %}'.repeat(110), 'depth'],
  ['x'.repeat(50_001), 'templateSize'],
])('runaway template %# meets a limit', (template, name) => {
  expect(failure(template)).toMatchObject({ code: 'limit', message: expect.stringContaining(`"${name}" limit`) });
});

test('a cycle in the context and a long chain meet a limit too', () => {
  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;
  expect(failure('{{ cycle|json_encode }}', { cycle }).code).toBe('limit');
  expect(failure(`{{ ${'-'.repeat(40_000)}1 }}`).code).toBe('limit');
});

test('limits can be changed, and each call starts afresh', () => {
  const strict = createTwig({ limits: { steps: 100 } });
  for (let call = 0; call < 5; call++) expect(strict.renderTemplate('{{ (1..20)|length }}')).toBe('20');
  expect(failure('{{ (1..200)|length }}', {}, strict).message).toBe(
    'Twig\'s "steps" limit of 100 is exceeded. If the template is right, raise it with createTwig({ limits: { steps } }).',
  );
});
