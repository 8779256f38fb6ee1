import { install, pnpm } from './workspace.mjs';

install();
process.exit(pnpm(['--filter', './apps/demo', 'exec', 'vite', '--open', ...process.argv.slice(2)]));
