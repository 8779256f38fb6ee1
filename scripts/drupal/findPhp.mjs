import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from '../workspace.mjs';
import { CACHE } from './folders.mjs';

export const PHP_ADVICE =
  'A live Drupal needs PHP 8.3 or later with SQLite, and Composer. Put both on the PATH, or set PHP_PATH. ' +
  'With micromamba on the PATH, PHP is installed for you.';

const OWN_PHP = join(CACHE, 'php');
const FITS = 'exit(PHP_VERSION_ID >= 80300 && extension_loaded("pdo_sqlite") && extension_loaded("sqlite3") ? 0 : 1);';

/** The paths of a PHP that can run Drupal 11 and of Composer, if both are there. */
export function findPhp() {
  const [php, [composer]] = [findInterpreter(), onPath('composer')];
  return php && composer ? { php, composer } : undefined;
}

/** As `findPhp`, after installing what is missing where that can be done. */
export function installPhp() {
  // Composer reads the module's archive with the zip extension of the PHP on the PATH.
  const hasComposer = onPath('composer').length > 0 && spawnSync('php', ['--ri', 'zip']).status === 0;
  if (!hasComposer && process.getuid?.() === 0 && run('apt-get', ['update']) === 0) {
    run('apt-get', ['install', '--yes', '--no-install-recommends', 'composer', 'php-zip', 'unzip']);
  }
  if (!findInterpreter() && onPath('micromamba').length > 0) {
    run('micromamba', ['create', '--yes', '--quiet', '--prefix', OWN_PHP, '--channel', 'conda-forge', 'php>=8.3']);
  }
  return findPhp();
}

function findInterpreter() {
  const { PHP_PATH } = process.env;
  const fits = (path) => spawnSync(path, ['-r', FITS]).status === 0;
  if (PHP_PATH && !fits(PHP_PATH)) throw new Error(`PHP_PATH names ${PHP_PATH}, which is no PHP 8.3+ with SQLite.`);
  return PHP_PATH || [...onPath('php'), join(OWN_PHP, 'bin/php')].find(fits);
}

function onPath(name) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .filter((path) => existsSync(path));
}
