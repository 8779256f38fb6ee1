import { install, pnpm } from './workspace.mjs';

install();
process.exit(pnpm(process.argv.slice(2)));
