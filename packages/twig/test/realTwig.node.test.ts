import { RenderArrayError } from '@render-array/core';
import { twig } from '@render-array/twig';
import { expect, test } from 'vitest';
import recorded from './realTwig.json' with { type: 'json' };

// What Drupal 11.3 printed for each template, with Twig 3.27 on PHP 8.5. `html` is null where it threw.

function outcome(template) {
  try {
    return twig.renderTemplate(template, recorded.context);
  } catch (error) {
    if (error instanceof RenderArrayError) return null;
    throw error;
  }
}

test.each(recorded.cases)('$template prints what Twig prints, or is refused', ({ template, html }) => {
  expect([html, null]).toContain(outcome(template));
});

test('most of those that Twig prints are printed', () => {
  expect(recorded.cases.filter(({ template }) => outcome(template) !== null).length).toBeGreaterThanOrEqual(237);
});
