import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: { index: 'src/index.ts', client: 'src/client/index.ts' },
  platform: 'neutral',
  dts: true,
  // Only the component's entry: the client also runs in server components and actions.
  outputOptions: { banner: (chunk) => (chunk.fileName === 'index.js' ? "'use client';" : '') },
});
