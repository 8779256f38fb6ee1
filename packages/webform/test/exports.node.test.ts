import { join } from 'node:path';
import * as main from '@render-array/webform';
import * as client from '@render-array/webform/client';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { sourceAliases } from '../../../scripts/sourceAliases';

test('the exports are these', () => {
  expect(Object.keys(main).sort()).toEqual(['Webform', 'WebformError', 'createWebformClient']);
  expect(Object.keys(client).sort()).toEqual(['WebformError', 'createWebformClient']);
});

test('the client brings neither React nor the PHP reader', async () => {
  const entry = join(import.meta.dirname, '../src/client/index.ts');
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    build: { write: false, minify: false, lib: { entry, formats: ['es'] } },
  });
  const modules = output.flatMap((chunk) => chunk.moduleIds ?? []);
  expect(modules.some((id) => id.includes('createWebformClient'))).toBe(true);
  expect(modules.filter((id) => /\/(react|php-parser)\//.test(id))).toEqual([]);
});
