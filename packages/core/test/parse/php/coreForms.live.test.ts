import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { normalize, RenderArrayError } from '@render-array/core';
import { parse } from '@render-array/core/parse';
import { beforeAll, expect, test } from 'vitest';
import { buildCodebase } from '../../../../../scripts/drupal/buildCodebase.mjs';

const FIELD =
  /'#type' => '(?:textfield|textarea|text_format|email|tel|url|search|path|password|password_confirm|number|range|color|date|datetime|datelist|select|language_select|weight|checkbox|checkboxes|radio|radios|tableselect|file|managed_file|machine_name|entity_autocomplete)'/g;

let forms;
beforeAll(async () => {
  const core = join(await buildCodebase(), 'web/core');
  forms = readdirSync(core, { recursive: true })
    .filter((path) => path.endsWith('.php'))
    .map((path) => ({ path, text: readFileSync(join(core, path), 'utf8') }))
    .filter(({ text }) => /^(?:\w+ )?class /m.test(text) && /function (?:buildForm|form)\(/.test(text));
}, 600_000);

/** The share of the fields that a class writes which are in its array. Each is marked, so a loop counts it once. */
function shareOfFields(text) {
  const marked = text.replace(FIELD, (type, offset) => `'#written_at' => ${offset}, ${type}`);
  const array = parse(marked, { onSkip() {} });
  return new Set(JSON.stringify(array).match(/"#written_at":\d+/g)).size / text.match(FIELD).length;
}

test.each([
  ['its own', (path) => !/\btests\b/i.test(path)],
  ['its test modules’', (path) => /\btests\b/i.test(path)],
])('three in four of %s form classes give four in five of their fields', (whose, isChosen) => {
  const withFields = forms.filter(({ path, text }) => isChosen(path) && text.match(FIELD));
  const short = withFields.filter(({ text }) => {
    try {
      return shareOfFields(text) < 0.8;
    } catch (error) {
      if (error instanceof RenderArrayError) return true;
      throw error;
    }
  });
  console.info(`Drupal core, ${whose} forms: ${withFields.length - short.length} of ${withFields.length}.`);
  expect(withFields.length).toBeGreaterThan(50);
  expect(short.length / withFields.length, short.map(({ path }) => path).join('\n')).toBeLessThanOrEqual(0.25);
});

test('what is read can be rendered, and each skip names code that is on its line', () => {
  for (const { path, text } of forms) {
    const skips = [];
    let array;
    try {
      array = parse(text, { onSkip: (skip) => skips.push(skip) });
    } catch (error) {
      expect(error, path).toBeInstanceOf(RenderArrayError);
      continue;
    }
    expect(() => normalize(array), path).not.toThrow();
    const lines = text.split('\n');
    for (const { line, column, code } of skips) {
      const written = code.replace(/…$/, '');
      expect(lines[line - 1].slice(column - 1, column - 1 + written.length), path).toBe(written);
    }
  }
});
