import { fileURLToPath } from 'node:url';
import tsconfig from '../tsconfig.base.json' with { type: 'json' };

/** Points each package name at its source, so that tests and the demo need no build. */
export const sourceAliases = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(`../${path}`, import.meta.url)),
}));
