import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';

const licence = readFileSync(
  new URL('node_modules/@atlaskit/pragmatic-drag-and-drop/LICENSE.md', import.meta.url),
  'utf8',
);
const notice = `/*! This file includes Pragmatic drag and drop, with bind-event-listener and raf-schd (MIT).\n\n${licence}*/`;

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    client: 'src/client/index.ts',
    server: 'src/server/index.ts',
    DrupalPage: 'src/DrupalPage.tsx',
  },
  platform: 'neutral',
  dts: true,
  // Its entries are folders, which a bundler that holds to Node's rules for modules cannot import.
  deps: { onlyBundle: ['@atlaskit/pragmatic-drag-and-drop', 'bind-event-listener', 'raf-schd'] },
  inputOptions: { resolve: { mainFields: ['module:es2019', 'module', 'main'] } },
  outputOptions: {
    banner({ fileName, moduleIds }) {
      const has = (name: string) => fileName.endsWith('.js') && moduleIds.some((id) => id.includes(name));
      // Only the component's chunk, so that a server component can import the client from the main entry too.
      return has('src/DrupalPage.tsx') ? "'use client';" : has('pragmatic-drag-and-drop') ? notice : '';
    },
  },
});
