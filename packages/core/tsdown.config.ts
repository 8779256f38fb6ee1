import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: { index: 'src/index.ts', parse: 'src/parse/index.ts', data: 'src/parse/data.ts', internal: 'src/internal.ts' },
  deps: { onlyBundle: ['php-parser'] },
  platform: 'neutral',
  dts: true,
});
