import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from './workspace.mjs';

export const REDIS_ADVICE =
  'No redis-server or valkey-server was found, and none could be installed. Put one on the PATH.';

const OWN = fileURLToPath(new URL('../node_modules/.cache/valkey', import.meta.url));

/** The path of a Redis or Valkey server, if there is one. */
export function findRedis() {
  return find('valkey-server') ?? find('redis-server');
}

/** As `findRedis`, after installing one where that can be done. */
export function installRedis() {
  if (!findRedis() && find('micromamba')) {
    run('micromamba', ['create', '--yes', '--quiet', '--prefix', OWN, '--channel', 'conda-forge', 'valkey-server']);
  }
  if (!findRedis() && process.getuid?.() === 0 && run('apt-get', ['update']) === 0) {
    run('apt-get', ['install', '--yes', '--no-install-recommends', 'redis-server']);
  }
  return findRedis();
}

function find(name) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), join(OWN, 'bin')];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}
