import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { freePort, startSite } from './drupal/startSite.mjs';

export const STARTER = fileURLToPath(new URL('../apps/next', import.meta.url));
export const NEXT = `${STARTER}/node_modules/next/dist/bin/next`;

/**
 * Serves the Next.js starter on loopback, in front of a throwaway site that tells it of each change.
 *
 * @param {object} options Those of `startSite`, and these.
 * @param {'dev' | 'start'} [options.mode] `start` serves a build that is there already.
 */
export async function startStarter({ mode = 'start', port, ...options } = {}) {
  const url = `http://127.0.0.1:${(port ??= await freePort())}`;
  const secret = randomBytes(16).toString('hex');
  const settings = `
    $settings['render_array_revalidation'] = ['urls' => ['${url}/api/revalidate'], 'secret' => '${secret}'];
    $config['system.performance']['cache']['page']['max_age'] = 3600;`;
  const site = await startSite({ recipe: 'demo', settings, ...options });
  const env = { ...process.env, NODE_ENV: undefined, DRUPAL_URL: site.url, REVALIDATE_SECRET: secret };
  const server = spawn('node', [NEXT, mode, '--hostname', '127.0.0.1', '--port', port], { cwd: STARTER, env });
  const stop = () => (server.kill(), site.stop());
  process.on('exit', stop);

  let log = '';
  await new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error(`Next.js did not start:\n${log}`)));
    server.stderr.on('data', (text) => (log += text));
    server.stdout.on('data', (text) => (log += text).includes('Ready') && resolve());
  });
  return { url, site, server, stop };
}
