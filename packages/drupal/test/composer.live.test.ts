import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { MODULE, SITE_SOURCE } from '../../../scripts/drupal/folders.mjs';
import { requirePhp } from '../../../scripts/drupal/runPhp.mjs';
import { packModule } from '../../../scripts/packModule.mjs';

/** On the PHP that it came with: Debian's Composer cannot copy an archive on a newer one. */
function runComposer(args, cwd) {
  const env = { ...process.env, COMPOSER_ALLOW_SUPERUSER: '1' };
  return promisify(execFile)(requirePhp().composer, ['--no-interaction', ...args], { cwd, env });
}

test.each(['path', 'artifact'])('Composer installs the module from a repository of type %s', async (type) => {
  const folder = mkdtempSync(join(tmpdir(), 'composer-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  packModule(join(folder, 'dist'));
  const { config, extra } = JSON.parse(readFileSync(join(SITE_SOURCE, 'composer.json'), 'utf8'));
  config.platform.php = '8.3.0';
  // A project that stands in for Drupal, so that it need not be unpacked again.
  const project = { require: { 'composer/installers': '^2.3' }, replace: { 'drupal/core': '11.3.10' }, config, extra };
  writeFileSync(join(folder, 'composer.json'), JSON.stringify(project));

  await runComposer(
    ['config', 'repositories.render-array', type, type === 'path' ? MODULE : join(folder, 'dist')],
    folder,
  );
  await runComposer(['require', 'drupal/render_array:^0.1'], folder);
  for (const file of [
    'render_array.info.yml',
    'themes/render_array_theme/render_array_theme.info.yml',
    'LICENSE.txt',
  ]) {
    expect(existsSync(join(folder, 'web/modules/contrib/render_array', file)), file).toBe(true);
  }
});
