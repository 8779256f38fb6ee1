import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: { index: 'src/index.ts', engine: 'src/engine.ts', builtins: 'src/builtins/index.ts' },
  platform: 'neutral',
  dts: true,
  outputOptions: { banner: (chunk) => (chunk.isEntry && chunk.fileName.endsWith('.js') ? "'use client';" : '') },
});
