// Copies the Next.js starter to a folder, with the packages and the module packed beside it, so that it stands alone.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { STARTER } from './startStarter.mjs';
import { install, pnpm } from './workspace.mjs';

const given = process.argv[2];
const folder = given && resolve(process.env.INIT_CWD ?? '.', given);
if (!folder || (existsSync(folder) && readdirSync(folder).length > 0)) {
  console.error('Name a new or empty folder: npm run starter:copy -- ../my-site');
  process.exit(1);
}

install();
const LEFT_OUT = ['node_modules', '.next', '.env.local', 'test'];
cpSync(STARTER, folder, { recursive: true, filter: (path) => !LEFT_OUT.includes(basename(path)) });
writeFileSync(join(folder, '.gitignore'), 'node_modules\n.next\n.env.local\nnext-env.d.ts\n');

const vendor = join(folder, 'vendor');
const status = pnpm(['--filter', 'drupal-next-starter^...', 'pack', '--pack-destination', vendor]);
if (status !== 0) process.exit(status);
(await import('./packModule.mjs')).packModule(vendor);

const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
for (const name of Object.keys(manifest.dependencies).filter((one) => one.startsWith('@render-array/'))) {
  const tarball = readdirSync(vendor).find((file) => file.startsWith(`${name.slice(1).replace('/', '-')}-`));
  manifest.dependencies[name] = `file:vendor/${tarball}`;
}
writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
console.log(`\nThe starter is in ${folder}. Its README says what to do next.`);
