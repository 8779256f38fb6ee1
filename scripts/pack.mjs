import { resolve } from 'node:path';
import { install, pnpm } from './workspace.mjs';

install();
const folder = resolve(process.argv[2] ?? 'dist');
// Imported late, because it needs what was just installed.
const { packModule } = await import('./packModule.mjs');
console.log(packModule(folder));
// Each package's `prepack` builds it.
process.exit(pnpm(['--filter', './packages/*', 'pack', '--pack-destination', folder]));
