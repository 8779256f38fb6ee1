import { parse } from '@render-array/core/parse';
import { RenderArray, RenderArrayProvider } from '@render-array/react';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectDrupalMarkup } from '../../../../testing/markup';
import { conformance, hasShared, recordings, shared } from '../../../../testing/recordings';

function matchesDrupal(folder, count) {
  // The Twig package tests the templates.
  const cases = recordings(folder).filter(({ name }) => !name.startsWith('inline-template'));
  test(`has ${count} cases`, () => expect(cases).toHaveLength(count));
  test.each(cases)('$name', async ({ name, read }) => {
    const errors = JSON.parse(read('errors.json') ?? '{}');
    const told = new Set();
    await expectDrupalMarkup(
      <RenderArrayProvider onDiagnostic={({ path }) => told.add(path)}>
        <RenderArray array={deepFreeze(parse(read('json')))} errors={errors} />
      </RenderArrayProvider>,
      read('html'),
    );
    expect([...told]).toEqual(name === 'theme-not-implemented' ? ['#theme'] : []);
  });
}

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

describe('form', () => matchesDrupal(join(conformance, 'form'), 79));
describe('built', () => matchesDrupal(join(conformance, 'built'), 12));
describe('combined', () => matchesDrupal(join(conformance, 'combined'), 60));
describe('render', () => matchesDrupal(join(conformance, 'render'), 82));
describe.skipIf(!hasShared)("Drupal core's forms, from ../shared", () =>
  matchesDrupal(join(shared, 'real-world/core-forms'), 68),
);
