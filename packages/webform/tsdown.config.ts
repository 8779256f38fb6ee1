import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: { index: 'src/index.ts', client: 'src/client/index.ts' },
  platform: 'neutral',
  dts: true,
});
