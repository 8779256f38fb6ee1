import { installPhp, PHP_ADVICE } from './drupal/findPhp.mjs';
import { installBrowser } from './installBrowser.mjs';
import { installRedis, REDIS_ADVICE } from './installRedis.mjs';
import { install, pnpm } from './workspace.mjs';

const BROWSER_ADVICE = 'No Chromium or Chrome was found, and none could be installed. Install one, or set CHROME_PATH.';

install();
const [hasBrowser, hasPhp, hasRedis] = [await installBrowser(), Boolean(installPhp()), Boolean(installRedis())];
const skipped = [
  !hasBrowser && `every *.browser.test and *.live.test file. ${BROWSER_ADVICE}`,
  !hasPhp && `every *.live.test file. ${PHP_ADVICE}`,
  !hasRedis && `every *.redis.test file. ${REDIS_ADVICE}`,
].filter(Boolean);
if (skipped.length > 0 && process.env.CI) {
  for (const what of skipped) console.error(`Cannot run ${what}`);
  process.exit(1);
}

const projects = ['node', 'dom', 'types', ...(hasBrowser ? ['browser', 'packed'] : [])];
if (hasBrowser && hasPhp) projects.push('live');
if (hasRedis) projects.push('redis');
const chosen = skipped.length > 0 ? projects.map((name) => `--project=${name}`) : [];
const status = pnpm(['exec', 'vitest', 'run', ...chosen, ...process.argv.slice(2)]);
for (const what of skipped) console.warn(`\nSkipped ${what}`);
process.exit(status);
