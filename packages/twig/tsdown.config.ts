import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';

const licence = readFileSync(new URL('node_modules/twig/LICENSE', import.meta.url), 'utf8');

export default defineConfig({
  entry: { index: 'src/index.ts' },
  platform: 'neutral',
  dts: true,
  // Three modules of twig.js are bundled. As a dependency it would bring 12 MB that is never run, and ask for Node 22.
  deps: { onlyBundle: ['twig'] },
  banner: { js: `/*! This file includes parts of twig.js.\n\n${licence}*/` },
});
