import { expect, test } from 'vitest';
import { gzipAboveReact } from '../runner/gzipAboveReact.ts';

test('importing RenderArray adds at most 50 kB gzip above React', async () => {
  const { initial } = await gzipAboveReact(`export { RenderArray } from '@render-array/react';`);
  // A bundle that left the library out would be tiny.
  expect(initial).toBeGreaterThan(10);
  expect(initial).toBeLessThanOrEqual(50);
});
