import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildCodebase } from './buildCodebase.mjs';
import { SITE_SOURCE } from './folders.mjs';
import { inSite, installSite, linkFiles, runInSite } from './installSite.mjs';
import { requirePhp, runPhp } from './runPhp.mjs';

/**
 * Serves a throwaway Drupal on loopback, with the module on. User 1 is `admin`, with that as its password.
 *
 * @param {object} [options]
 * @param {string} [options.recipe] A file of `drupal/site/recipes`.
 * @param {string} [options.base] A subdirectory to serve it in, such as `/cms`.
 * @param {string} [options.settings] PHP statements for the end of its `settings.php`.
 */
export async function startSite({ recipe = 'journeys', base = '', settings } = {}) {
  const code = await buildCodebase();
  const original = await installSite(recipe, code);
  const folder = mkdtempSync(join(tmpdir(), 'drupal-'));
  cpSync(original, folder, { recursive: true });
  if (settings) writeFileSync(join(folder, 'settings.php'), `<?php\n${settings}`);
  const unlink = linkFiles(folder, code);
  // The route of image styles has the path of the public files in it, which is this copy's own.
  await runInSite("Drupal::service('router.builder')->rebuild()", folder, code);
  const port = await freePort();
  const server = serve(folder, code, port, base);

  let isStopped = false;
  function stop() {
    if (isStopped) return;
    isStopped = true;
    process.off('exit', stop);
    // The workers are in the server's process group.
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
    unlink();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  process.on('exit', stop);

  const url = `http://127.0.0.1:${port}${base}`;
  await untilServed(url, server, folder);
  const copy = (from, to) =>
    runPhp([join(SITE_SOURCE, 'restore.php'), join(from, 'site.sqlite'), join(to, 'site.sqlite')]);
  const saved = join(folder, 'saved');
  mkdirSync(saved);
  await copy(folder, saved);
  return {
    url,
    /** Runs PHP statements in the site, and resolves to what they `return`. */
    php: (statements) => runInSite(statements, folder, code),
    /** Makes the database as it is now what `reset` goes back to. */
    save: () => copy(folder, saved),
    reset: () => copy(saved, folder),
    stop,
  };
}

function serve(folder, code, port, base) {
  const { cwd, env } = inSite(folder, code);
  const root = base ? join(folder, 'root') : cwd;
  if (base) {
    mkdirSync(root);
    symlinkSync(cwd, root + base);
  }
  const limits = ['memory_limit=512M', 'max_input_vars=10000', 'upload_max_filesize=32M', 'post_max_size=40M'];
  const settings = [...limits, 'display_errors=0'].flatMap((setting) => ['-d', setting]);
  const log = openSync(join(folder, 'server.log'), 'a');
  return spawn(
    requirePhp().php,
    [...settings, '-S', `127.0.0.1:${port}`, '-t', root, join(SITE_SOURCE, 'router.php')],
    {
      cwd,
      env: { ...process.env, ...env, SITE_BASE: base, PHP_CLI_SERVER_WORKERS: '3' },
      stdio: ['ignore', log, log],
      detached: true,
    },
  );
}

async function untilServed(url, server, folder) {
  while (server.exitCode === null) {
    if (await fetch(`${url}/robots.txt`).catch(() => undefined)) return server.unref();
    await sleep(50);
  }
  throw new Error(`PHP's server did not start:\n${readFileSync(join(folder, 'server.log'), 'utf8')}`);
}

export async function freePort() {
  const probe = createServer();
  await new Promise((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}
