import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { zipSync } from 'fflate';
import { MODULE } from './drupal/folders.mjs';

/** Writes the Drupal module to a folder, as an archive that Composer's `artifact` repository takes. Gives its path. */
export function packModule(folder) {
  const { version } = JSON.parse(readFileSync(join(MODULE, 'composer.json'), 'utf8'));
  const files = readdirSync(MODULE, { recursive: true }).filter((file) => statSync(join(MODULE, file)).isFile());
  const entries = files.map((file) => [`render_array/${file.replaceAll(sep, '/')}`, readFileSync(join(MODULE, file))]);
  const archive = join(folder, `drupal-render_array-${version}.zip`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(archive, zipSync(Object.fromEntries(entries)));
  return archive;
}
