import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run } from './run.ts';

/** The global setup of the project `packed`. It builds once, so that no test finds a `dist` half written. */
export default async function pack(project) {
  const folder = mkdtempSync(join(tmpdir(), 'render-array-tarballs-'));
  await run(root, 'node', 'scripts/pack.mjs', folder);
  project.provide('tarballs', folder);
  return () => rmSync(folder, { recursive: true });
}
