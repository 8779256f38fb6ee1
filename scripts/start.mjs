import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { installPhp, PHP_ADVICE } from './drupal/findPhp.mjs';
import { install } from './workspace.mjs';

const { values: flags } = parseArgs({
  options: {
    host: { type: 'string' },
    port: { type: 'string' },
    strictPort: { type: 'boolean' },
    'no-open': { type: 'boolean' },
    'no-drupal': { type: 'boolean' },
  },
});

install();
// These need what was just installed.
const { createServer, runnerImport } = await import('vite');
const { startSite } = await import('./drupal/startSite.mjs');
const root = fileURLToPath(new URL('../apps/demo', import.meta.url));
const { liveSite } = (await runnerImport(`${root}/plugins/liveSite.ts`)).module;

// The site is stopped on exit, which a signal would skip.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit());

const site = startDrupal();
const server = await createServer({
  root,
  clearScreen: false,
  plugins: [liveSite(site)],
  server: {
    host: flags.host,
    port: flags.port && Number(flags.port),
    strictPort: flags.strictPort,
    open: !flags['no-open'],
  },
});
await server.listen();
server.printUrls();
site.then(
  () => console.log('\n  Drupal is ready. Choose "Live Drupal", and log in as admin with the password admin.'),
  (error) => console.log(`\n  The playground runs without Drupal. ${error.message}`),
);

async function startDrupal() {
  if (flags['no-drupal']) throw new Error('It was started with --no-drupal.');
  if (!installPhp()) throw new Error(PHP_ADVICE);
  return startSite({ recipe: 'demo' });
}
