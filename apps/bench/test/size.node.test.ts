import { expect, test } from 'vitest';
import { gzipAboveReact } from '../runner/gzipAboveReact.ts';
import { IMPORTS } from '../runner/imports.ts';

test.each(IMPORTS)('$title adds at most $most kB gzip above React', async ({ code, most }) => {
  const { initial } = await gzipAboveReact(code);
  // A bundle that left the library out would be tiny.
  expect(initial).toBeGreaterThan(10);
  expect(initial).toBeLessThanOrEqual(most);
});
