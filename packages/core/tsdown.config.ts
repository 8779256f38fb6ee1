import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';

const licence = readFileSync(new URL('node_modules/php-parser/LICENSE', import.meta.url), 'utf8');
const notice = `/*! This file includes php-parser.\n\n${licence}*/`;

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    engine: 'src/engine.ts',
    builtins: 'src/builtins/index.ts',
    parse: 'src/parse/index.ts',
    data: 'src/parse/data.ts',
    internal: 'src/internal.ts',
  },
  deps: { onlyBundle: ['php-parser'] },
  platform: 'neutral',
  dts: true,
  outputOptions: { banner: (chunk) => (chunk.moduleIds.some((id) => id.includes('php-parser')) ? notice : '') },
});
