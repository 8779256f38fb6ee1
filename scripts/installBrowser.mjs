import { pnpm, run } from './workspace.mjs';

/** Installs Chromium unless a browser is there, and tells whether one is now. Call it after `install`. */
export async function installBrowser() {
  // Imported late, because it needs what was just installed.
  const { findBrowser } = await import('./findBrowser.mjs');
  if (!findBrowser() && process.getuid?.() === 0 && run('apt-get', ['update']) === 0) {
    run('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium', 'fonts-dejavu-core']);
  }
  if (!findBrowser()) pnpm(['exec', 'playwright-core', 'install', 'chromium']);
  return Boolean(findBrowser());
}
