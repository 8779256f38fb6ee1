import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';

const licence = readFileSync(new URL('node_modules/php-parser/LICENSE', import.meta.url), 'utf8');
const notice = `/*! This file includes php-parser.\n\n${licence}*/`;

// A bundler cannot see that making a definition has no effects, so it leaves a type out only if that has its own file.
const types = readdirSync(new URL('src/builtins/types', import.meta.url)).map((file) => [
  `type-${file.replace('.ts', '')}`,
  `src/builtins/types/${file}`,
]);

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    engine: 'src/engine.ts',
    builtins: 'src/builtins/index.ts',
    parse: 'src/parse/index.ts',
    data: 'src/parse/data.ts',
    internal: 'src/internal.ts',
    ...Object.fromEntries(types),
  },
  deps: { onlyBundle: ['php-parser'] },
  platform: 'neutral',
  dts: true,
  outputOptions: { banner: (chunk) => (chunk.moduleIds.some((id) => id.includes('php-parser')) ? notice : '') },
});
