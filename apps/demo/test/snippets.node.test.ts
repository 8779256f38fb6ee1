import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { startingOverride } from '../src/panels/startingOverride';
import { usageCode } from '../src/panels/usageCode';
import { LOOKS } from '../src/workspace/Workspace';

const root = resolve(import.meta.dirname, '../../..');

test('every piece of code that the playground offers compiles', () => {
  const hooks = [
    'input',
    'textarea',
    'form',
    'container',
    'form_element',
    'form_element_label',
    'fieldset',
    'details',
    'table',
  ];
  const modules = [
    ...hooks.map((hook) => startingOverride({ hook, suggestions: [] })),
    ...['input', 'links'].map((hook) => startingOverride({ hook, suggestions: [`${hook}__a-b'"(){}`] })),
    ...LOOKS.flatMap((look) => ['array', 'webform', 'page'].map((kind) => usageCode(look, kind))),
  ];
  expect(typeErrors(modules)).toEqual([]);
});

test('an override takes the most specific suggestion', () => {
  expect(startingOverride({ hook: 'input', suggestions: ['input__email__work', 'input__email'] })).toContain(
    'components: { input__email__work: MyInputEmailWork }',
  );
});

/** Checks each module as if it stood in `examples`, beside the Bootstrap theme. */
function typeErrors(modules) {
  const files = new Map(modules.map((text, index) => [`${root}/examples/snippet${index}.tsx`, text]));
  const { config } = ts.readConfigFile(`${root}/tsconfig.base.json`, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const host = { ...ts.createCompilerHost(options) };
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) =>
    files.has(name) ? ts.createSourceFile(name, files.get(name), version) : getSourceFile(name, version);
  const program = ts.createProgram([...files.keys(), `${root}/apps/demo/src/vite.d.ts`], options, host);
  return [...files.keys()]
    .flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)))
    .map(({ file, messageText }) => `${ts.flattenDiagnosticMessageText(messageText, ' ')}\n${file?.text}`);
}
