import { processSubmission } from '@render-array/core';
import { parse } from '@render-array/core/parse';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sameValues } from '../../../../testing/conformance/compare.mjs';
import { conformance, recordings } from '../../../../testing/recordings';

const posts = ['submit', 'combined']
  .flatMap((folder) => recordings(join(conformance, folder)))
  .flatMap(({ name, read }) =>
    JSON.parse(read('posts.json')).map((post) => ({ name, array: parse(read('json')), ...post })),
  );

test('has 324 posts', () => expect(posts).toHaveLength(324));

test.each(posts)('$name: $body', async ({ array, body, errors, trigger, values }) => {
  const result = await processSubmission(array, new URLSearchParams(body));
  expect(Object.keys(result.errors).sort()).toEqual([...errors].sort());
  expect(result.trigger).toBe(trigger);
  if (errors.length === 0 && !sameValues(values, result.values)) expect(result.values).toStrictEqual(values);
});
