import { install, pnpm, run } from './workspace.mjs';

install();
// Imported late, because it needs what was just installed.
const { findBrowser } = await import('./findBrowser.mjs');

if (!findBrowser() && process.getuid?.() === 0 && run('apt-get', ['update']) === 0) {
  run('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium', 'fonts-dejavu-core']);
}
if (!findBrowser()) pnpm(['exec', 'playwright-core', 'install', 'chromium']);

const hasBrowser = Boolean(findBrowser());
const advice = 'No Chromium or Chrome was found, and none could be installed. Install one, or set CHROME_PATH.';
if (!hasBrowser && process.env.CI) {
  console.error(advice);
  process.exit(1);
}

const status = pnpm(['exec', 'vitest', 'run', ...(hasBrowser ? [] : ['--project=!browser']), ...process.argv.slice(2)]);
if (!hasBrowser) console.warn(`\nSkipped every *.browser.test file. ${advice}`);
process.exit(status);
