import { RenderArrayError } from '@render-array/core';
import { parse } from '@render-array/core/parse';

/** The error that `parse` throws. Any other outcome fails the test. */
export function failure(input, options?) {
  try {
    parse(input, options);
  } catch (error) {
    if (error instanceof RenderArrayError) return error;
    throw error;
  }
  throw new Error('The input was accepted.');
}
