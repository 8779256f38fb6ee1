import { RenderArrayError } from '@render-array/core';
import { twig } from '@render-array/twig';

export const context = {
  name: '<Ann>',
  count: '10',
  blank: '',
  zero: '0',
  none: null,
  list: ['b', 'a', 'c'],
  map: { 2: 'two', 10: 'ten', '#key_order': ['10', '2'] },
  rows: [{ n: 2 }, { n: 1 }],
};

export const render = (template) => twig.renderTemplate(template, context);

/** The error that a template throws. Any other outcome fails the test. */
export function failure(template, given: object = context, extension = twig) {
  try {
    extension.renderTemplate(template, given);
  } catch (error) {
    if (error instanceof RenderArrayError) return error;
    throw error;
  }
  throw new Error('The template was accepted.');
}
