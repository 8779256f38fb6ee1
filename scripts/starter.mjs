import { installPhp, PHP_ADVICE } from './drupal/findPhp.mjs';
import { startStarter } from './startStarter.mjs';
import { install, pnpm } from './workspace.mjs';

install();
if (!installPhp()) {
  console.error(PHP_ADVICE);
  process.exit(1);
}
const status = pnpm(['--filter', 'drupal-next-starter^...', 'run', 'build']);
if (status !== 0) process.exit(status);

const { url, server } = await startStarter({ mode: 'dev', port: process.env.PORT });
server.stdout.pipe(process.stdout);
server.stderr.pipe(process.stderr);
console.log(`\nThe starter is at ${url}. Log in at /user/login as admin, with the password admin.`);
// Only an exit of its own stops the servers and removes the site.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
