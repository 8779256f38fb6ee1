import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: { index: 'src/index.ts' },
  platform: 'neutral',
  dts: true,
  outputOptions: { banner: (chunk) => (chunk.fileName === 'index.js' ? "'use client';" : '') },
});
