import { copyFileSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildOnce } from './buildOnce.mjs';
import { MODULE, SITE_SOURCE } from './folders.mjs';
import { runComposer } from './runPhp.mjs';

/** Downloads Drupal and the PHP linters, and links the module in. Resolves to the folder of `web` and `vendor`. */
export function buildCodebase() {
  const manifest = join(SITE_SOURCE, 'composer.json');
  return buildOnce('code', [manifest], async (folder) => {
    copyFileSync(manifest, join(folder, 'composer.json'));
    await runComposer(['install', '--no-progress'], folder);
    mkdirSync(join(folder, 'web/sites/default/files'));
    symlinkSync(join(SITE_SOURCE, 'settings.php'), join(folder, 'web/sites/default/settings.php'));
    symlinkSync(join(SITE_SOURCE, 'modules'), join(folder, 'web/modules/site'));
    symlinkSync(MODULE, join(folder, 'web/modules/render_array'));
  });
}
