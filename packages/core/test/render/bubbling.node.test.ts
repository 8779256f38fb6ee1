import { normalize } from '@render-array/core';
import { parse } from '@render-array/core/parse';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conformance, recordings } from '../../../../testing/recordings';

test("the metadata that reaches the root is Drupal's", () => {
  const { read } = recordings(join(conformance, 'render')).find(({ name }) => name === 'bubbling');
  const { cache, attached } = JSON.parse(read('metadata.json'));
  expect(normalize(parse(read('json'))).metadata).toEqual({
    cache: { tags: cache.tags, contexts: cache.contexts, maxAge: cache['max-age'] },
    attached,
  });
});
