import { expect, test } from 'vitest';
import { gzipAboveReact } from '../runner/bundle.ts';

test('importing RenderArray adds at most 50 kB gzip above React', async () => {
  const size = await gzipAboveReact(`export { RenderArray } from '@render-array/react';`);
  // A bundle that left the library out would be tiny.
  expect(size).toBeGreaterThan(10);
  expect(size).toBeLessThanOrEqual(50);
});
