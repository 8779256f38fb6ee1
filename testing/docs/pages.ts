import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../packages/run.ts';

const list = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
const readmes = [...list('packages'), ...list('apps')].map((folder) => `${folder}/README.md`);

export const read = (path) => readFileSync(join(root, path), 'utf8');

/** Every page of the manual, by its path from the root. */
export const pages = ['README.md', ...list('docs'), ...readmes].filter(
  (path) => path.endsWith('.md') && existsSync(join(root, path)),
);
