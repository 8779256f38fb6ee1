import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from './project.ts';
import { root, run } from './run.ts';
import { PACKAGES, tarball } from './tarballs.ts';

const CLIENT_FILES = {
  core: [],
  drupal: ['dist/DrupalPage.js'],
  react: ['dist/builtins.js', 'dist/engine.js', 'dist/index.js'],
  mui: ['dist/index.js'],
  twig: [],
  webform: ['dist/index.js'],
};

describe.each([...PACKAGES, 'drupal', 'mui'])('the tarball of %s', (name) => {
  test('passes publint', async () => {
    const { buffer } = new Uint8Array(readFileSync(tarball(name)));
    const { messages, pkg } = await publint({ pack: { tarball: buffer }, strict: true });
    expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
  });

  test('passes attw', async () => {
    const attw = join(root, 'node_modules/@arethetypeswrong/cli/dist/index.js');
    const options = ['--profile=esm-only', '--no-definitely-typed', '--exclude-entrypoints=styles.css'];
    // It also exits with 0 for a package without types, but then prints no table.
    expect(await run(root, 'node', attw, tarball(name), ...options)).toMatch(/node16 \(from ESM\).*🟢/);
  });

  test('holds the licence and a README, and no source', async () => {
    const files = await unpack(name);
    expect(files.LICENSE).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'));
    const others = Object.keys(files).filter((path) => !/^dist\/.*\.(js|d\.ts)$|^styles\.css$/.test(path));
    expect(others.sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
  });

  test("has 'use client' only where the components are", async () => {
    const files = Object.entries(await unpack(name));
    const marked = files.filter(([, text]) => /^["']use client["']/.test(text));
    const withoutHash = (path) => path.replace(/-[\w-]{8}\.js$/, '.js');
    expect(marked.map(([path]) => withoutHash(path))).toEqual(CLIENT_FILES[name]);
  });

  test('has no `any` in its types', async () => {
    const declarations = Object.entries(await unpack(name)).filter(([path]) => path.endsWith('.d.ts'));
    expect(declarations).not.toEqual([]);
    expect(declarations.flatMap(([path, text]) => findAny(ts.createSourceFile(path, text, 'latest', true)))).toEqual(
      [],
    );
  });

  test('imports just the packages that it declares, and its siblings as peers', async () => {
    const files = await unpack(name);
    const { dependencies = {}, peerDependencies = {} } = JSON.parse(files['package.json']);
    const imported = Object.entries(files)
      .filter(([path]) => path.startsWith('dist/'))
      .flatMap(([, text]) => ts.preProcessFile(text).importedFiles)
      .flatMap(({ fileName }) => /^(?:@[^/]+\/)?[^./][^/]*/.exec(fileName) ?? []);
    expect(new Set(imported)).toEqual(new Set(Object.keys({ ...dependencies, ...peerDependencies })));
    expect(Object.keys(dependencies).filter((other) => /^(@render-array\/|react$)/.test(other))).toEqual([]);
  });
});

test('react asks for the very version of core whose internals it uses', async () => {
  const [core, react] = [await unpack('core'), await unpack('react')].map((files) => JSON.parse(files['package.json']));
  expect(react.peerDependencies['@render-array/core']).toBe(core.version);
});

test.each([
  ['core', 'php-parser', 'dist/parse.js'],
  ['twig', 'twig', 'dist/index.js'],
])('%s keeps the notice of %s, which it bundles', async (name, bundled, path) => {
  const notice = readFileSync(join(root, 'packages', name, 'node_modules', bundled, 'LICENSE'), 'utf8');
  const words = (text) => text.replace(/\s+/g, ' ').trim();
  expect(words((await unpack(name))[path])).toContain(words(notice));
});

/** The text of each file in a tarball, by its path. */
async function unpack(name) {
  const folder = temporaryFolder();
  await run(folder, 'tar', '-xzf', tarball(name), '--strip-components=1');
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path !== 'dist');
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

function findAny(node) {
  return node.kind === ts.SyntaxKind.AnyKeyword ? [node.parent.getText()] : node.getChildren().flatMap(findAny);
}
