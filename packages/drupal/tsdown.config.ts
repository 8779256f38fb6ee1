import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: { index: 'src/index.ts', client: 'src/client/index.ts', DrupalPage: 'src/DrupalPage.tsx' },
  platform: 'neutral',
  dts: true,
  // Only the component's chunk, so that a server component can import the client from the main entry too.
  outputOptions: {
    banner: ({ fileName, moduleIds }) =>
      fileName.endsWith('.js') && moduleIds.some((id) => id.endsWith('DrupalPage.tsx')) ? "'use client';" : '',
  },
});
