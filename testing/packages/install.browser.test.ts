import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gzipAboveReact } from '../../apps/bench/runner/gzipAboveReact.ts';
import { IMPORTS } from '../../apps/bench/runner/imports.ts';
import { createProject, expectRenderedForm } from './project.ts';
import { root, run } from './run.ts';
import { PACKAGES, tarball } from './tarballs.ts';

async function install(manager, react, packages) {
  const project = createProject();
  const peers = ['react', 'react-dom', '@types/react'].map((name) => `${name}@${react}`);
  const command = manager === 'npm' ? ['install', '--no-audit', '--no-fund'] : ['add'];
  await run(project, manager, ...command, ...packages.map(tarball), ...peers);
  return project;
}

test.each([
  ['npm', '19'],
  ['pnpm', '19'],
  ['npm', '18.3'],
])('the tarballs install with %s beside React %s, render, and have sound types', async (manager, react) => {
  const project = await install(manager, react, PACKAGES);
  await expectRenderedForm(project, new RegExp(`^${react}\\.`));
  const html = await run(project, 'node', 'extensions.js');
  expect(html).toContain('<p>Hello ANN</p>');
  expect(html).toMatch(/<input [^>]*type="email"/);
  expect(await run(project, 'node', join(root, 'node_modules/typescript/bin/tsc'))).toBe('');
});

test('what is installed is no larger than its source is allowed to be', async () => {
  const project = await install('pnpm', '19', ['core', 'react', 'drupal']);
  for (const { code, most } of IMPORTS) {
    const { initial } = await gzipAboveReact(code, project);
    expect(initial).toBeGreaterThan(10);
    expect(initial).toBeLessThanOrEqual(most);
  }
});
