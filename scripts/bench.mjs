import { fileURLToPath } from 'node:url';
import { installBrowser } from './installBrowser.mjs';
import { install } from './workspace.mjs';

install();
await installBrowser();
process.env.NODE_ENV = 'production';
// Node 20 cannot run TypeScript, so Vite loads the runner.
const { createServer, createServerModuleRunner } = await import('vite');
const loader = await createServer({
  configFile: false,
  logLevel: 'error',
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
});
const runner = createServerModuleRunner(loader.environments.ssr, { hmr: false });
const { main } = await runner.import(fileURLToPath(new URL('../apps/bench/runner/main.ts', import.meta.url)));
await main(process.argv.slice(2));
process.exit(0);
