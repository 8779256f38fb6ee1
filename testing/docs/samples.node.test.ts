import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isValidElement } from 'react';
import { renderToString } from 'react-dom/server';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { root } from '../packages/run.ts';
import { pages, read } from './pages.ts';

// Inside the workspace, so that a sample's imports resolve.
const folder = join(import.meta.dirname, 'dist');

/** A block whose tag names a file, as in "tsx examples/timerange.tsx", is a copy of that file. */
const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```tsx?(?: (\S+))?\n([^]*?)^```$/gm)].map(([, copyOf, code], index) => ({
    name: `${page.replace(/\W/g, '-')}-${index + 1}`,
    copyOf,
    code,
  })),
);
const samples = blocks.filter(({ copyOf }) => !copyOf);
const fileOf = ({ name }) => join(folder, `${name}.tsx`);

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(root, 'examples'), folder, { recursive: true });
  for (const sample of samples) writeFileSync(fileOf(sample), sample.code);
  writeFileSync(join(folder, 'css.d.ts'), `declare module '*.css';`);
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each(blocks.filter(({ copyOf }) => copyOf))('$name is $copyOf', ({ code, copyOf }) => {
  expect(code).toBe(read(copyOf));
});

test('every sample compiles', () => {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    { ...config, include: [`${folder}/*`, 'packages/*/src/**/*.d.ts'] },
    ts.sys,
    root,
  );
  const host = ts.createCompilerHost(options);
  expect(fileNames.length).toBeGreaterThan(samples.length);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(ts.createProgram(fileNames, options, host)), host)).toBe('');
}, 300_000);

test.each(samples)('$name loads, and what it renders has no diagnostic', async (sample) => {
  const warn = vi.spyOn(console, 'warn');
  const exported = Object.values(await import(fileOf(sample)));
  for (const element of exported.filter(isValidElement)) expect(renderToString(element)).not.toBe('');
  expect(warn).not.toHaveBeenCalled();
});
