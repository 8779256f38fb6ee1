import { randomBytes } from 'node:crypto';
import { cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildOnce } from './buildOnce.mjs';
import { MODULE, SITE_SOURCE } from './folders.mjs';
import { runPhp } from './runPhp.mjs';

const PROFILES = { umami: 'demo_umami' };

/** Installs the site of a recipe, with the module on. Resolves to a folder that running sites are copies of. */
export async function installSite(recipe, code) {
  const profile = PROFILES[recipe] ?? 'standard';
  const sources = ['composer.json', 'install.php', 'modules/throwaway'].map((path) => join(SITE_SOURCE, path));
  const bare = await buildOnce(profile, sources, (folder) => {
    for (const name of ['public', 'private', 'sync']) mkdirSync(join(folder, name));
    writeFileSync(join(folder, 'salt'), randomBytes(32).toString('hex'));
    return whileLinked(folder, code, () => runPhp([join(SITE_SOURCE, 'install.php'), profile], inSite(folder, code)));
  });

  const script = join(SITE_SOURCE, `recipes/${recipe}.php`);
  const change = (name, from, parts, statements) =>
    buildOnce(name, [join(from, 'salt'), ...parts], (folder) => {
      cpSync(from, folder, { recursive: true });
      return whileLinked(folder, code, () => runInSite(statements, folder, code));
    });
  const withModule = await change(
    `${profile}-module`,
    bare,
    [MODULE],
    "Drupal::service('module_installer')->install(['render_array'])",
  );
  return change(recipe, withModule, [MODULE, SITE_SOURCE], `require '${script}'`);
}

/** Runs PHP statements in a site, as user 1, and resolves to what they return. */
export async function runInSite(statements, folder, code) {
  return JSON.parse(await runPhp([join(SITE_SOURCE, 'run.php')], { ...inSite(folder, code), input: statements }));
}

export function inSite(folder, code) {
  return { cwd: join(code, 'web'), env: { SITE_FOLDER: folder } };
}

/** Puts a site's public files under the web root, and returns what takes them away. Its database stays outside. */
export function linkFiles(folder, code) {
  const link = join(code, 'web/sites/default/files', basename(folder));
  symlinkSync(join(folder, 'public'), link);
  return () => rmSync(link, { force: true });
}

function whileLinked(folder, code, work) {
  const unlink = linkFiles(folder, code);
  return work().finally(unlink);
}
