import { parse } from '@render-array/core/parse';

/** The array that `parse` gives with `onSkip`, and all that it reported. */
export function lenient(input) {
  const skips = [];
  const array = parse(input, { onSkip: (skip) => skips.push(skip) });
  return { array, skips };
}
