import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { createProject, expectRenderedForm, temporaryFolder } from './project.ts';
import { root, run } from './run.ts';

const LEFT_OUT = ['.git', '.next', 'dist', 'node_modules', 'conformance'];

/** A repository of the working tree, so that what is not committed yet is tested too. */
async function createRepository() {
  const folder = temporaryFolder();
  cpSync(root, folder, { recursive: true, filter: (path) => !LEFT_OUT.includes(basename(path)) });
  const git = (...args) => run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
  await git('init', '--initial-branch=main');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--message=Test');
  return { url: `git+${pathToFileURL(folder)}`, commit: (await git('rev-parse', 'HEAD')).trim() };
}

test('pnpm installs from a git URL, once it is allowed to build that commit', async () => {
  const { url, commit } = await createRepository();
  const project = createProject();
  const packages = ['core', 'react'].flatMap((name) => [
    `--allow-build=@render-array/${name}@${url}#${commit}&path:packages/${name}`,
    `${url}#path:packages/${name}`,
  ]);
  await run(project, 'pnpm', 'add', ...packages, 'react@19', 'react-dom@19');
  await expectRenderedForm(project, /^19\./);
});
