// `node scripts/checkPhp.mjs lint` runs PHP_CodeSniffer on all PHP, and `types` runs PHPStan on the module.
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildCodebase } from './drupal/buildCodebase.mjs';
import { installPhp, PHP_ADVICE } from './drupal/findPhp.mjs';
import { MODULE } from './drupal/folders.mjs';
import { run } from './workspace.mjs';

const { php } = installPhp() ?? {};
if (!php) {
  console.warn(`Skipped the checks of PHP. ${PHP_ADVICE}`);
  process.exit(process.env.CI ? 1 : 0);
}
const code = await buildCodebase();
const tool = (name, ...args) => run(php, ['-d', 'memory_limit=2G', join(code, 'vendor/bin', name), ...args]);
process.exit(process.argv[2] === 'types' ? checkTypes() : lint());

function lint() {
  const listed = execFileSync('git', ['ls-files', '-co', '--exclude-standard', '*.php', '*.install', '*.module']);
  const files = String(listed).trim().split('\n').filter(existsSync);
  // Recordings and samples of bad input are data.
  const isCode = (file) => !/^testing\/conformance\/|\/fixtures\//.test(file);
  return tool('phpcs', '--standard=drupal/phpcs.xml', '--basepath=.', '-s', ...files.filter(isCode));
}

function checkTypes() {
  const core = join(code, 'web/core');
  const parameters = {
    tmpDir: join(code, 'phpstan'),
    scanDirectories: ['includes', 'modules/block/src', 'modules/user/src', 'modules/views/src'].map((folder) =>
      join(core, folder),
    ),
  };
  const config = join(code, 'phpstan.neon');
  writeFileSync(config, JSON.stringify({ includes: [join(MODULE, '../phpstan.neon')], parameters }));
  return tool('phpstan', 'analyse', '--no-progress', '--configuration', config);
}
