import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: { index: 'src/index.ts', parse: 'src/parse/index.ts', internal: 'src/internal.ts' },
  platform: 'neutral',
  dts: true,
});
