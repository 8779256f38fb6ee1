import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import tsconfig from '../../tsconfig.base.json' with { type: 'json' };
import { root } from './run.ts';

// A change to these lists is a change to the public API. `vitest -u` accepts it.
test.each([
  'core',
  'core/engine',
  'core/builtins',
  'core/parse',
  'core/parse/data',
  'react',
  'react/engine',
  'react/builtins',
  'drupal',
  'drupal/client',
  'drupal/server',
  'mui',
])('the exports of @render-array/%s', async (entry) => {
  const path = join(root, tsconfig.compilerOptions.paths[`@render-array/${entry}`][0]);
  const values = Object.keys(await import(path)).sort();
  const types = exportedNames(path).filter((name) => !values.includes(name));
  expect({ values, types: types.sort() }).toMatchSnapshot();
});

function exportedNames(path) {
  const program = ts.createProgram([path], { noLib: true, types: [], jsx: ts.JsxEmit.ReactJSX });
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))).map(({ name }) => name);
}
