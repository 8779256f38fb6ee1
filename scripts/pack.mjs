import { resolve } from 'node:path';
import { install, pnpm } from './workspace.mjs';

install();
// Each package's `prepack` builds it.
process.exit(pnpm(['--filter', './packages/*', 'pack', '--pack-destination', resolve(process.argv[2] ?? 'dist')]));
