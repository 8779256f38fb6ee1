import { installBrowser } from './installBrowser.mjs';
import { install, pnpm } from './workspace.mjs';

install();
const hasBrowser = await installBrowser();
const advice = 'No Chromium or Chrome was found, and none could be installed. Install one, or set CHROME_PATH.';
if (!hasBrowser && process.env.CI) {
  console.error(advice);
  process.exit(1);
}

const withoutBrowser = ['--project=node', '--project=dom', '--project=types'];
const status = pnpm(['exec', 'vitest', 'run', ...(hasBrowser ? [] : withoutBrowser), ...process.argv.slice(2)]);
if (!hasBrowser) console.warn(`\nSkipped every *.browser.test file. ${advice}`);
process.exit(status);
