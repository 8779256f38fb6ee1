import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const conformance = join(import.meta.dirname, 'conformance');

/** Material that may not enter the repository. Tests that read it are skipped where it is absent. */
export const shared = join(import.meta.dirname, '../../shared');
export const hasShared = existsSync(join(shared, 'real-world'));

/** The cases in a folder: each `NAME.json`, with a reader for the files beside it. */
export function recordings(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((file) => /^[^.]+\.json$/.test(file))
    .map((file) => {
      const name = file.replace('.json', '');
      const read = (ending) => {
        const path = join(folder, `${name}.${ending}`);
        return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
      };
      return { name, read };
    });
}
