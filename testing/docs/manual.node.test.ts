import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { allBuiltIns } from '../../packages/core/src/builtins/allBuiltIns';
import { layersOf } from '../../packages/core/src/context/mergeOptions';
import { defaultLimits } from '../../packages/core/src/array/limits';
import * as templates from '../../packages/react/src/builtins/templates';
import { root } from '../packages/run.ts';
import { messagesInSource } from './messages.ts';
import { pages, read } from './pages.ts';

const anchorsOf = (path) =>
  [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
const rowsOf = (path) =>
  read(path)
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()));

test.each(pages)('the links in %s lead somewhere', (page) => {
  const broken = [...read(page).matchAll(/]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('no page says to install the packages from a registry', () => {
  expect(pages.filter((page) => /(?:install|add) @render-array/.test(read(page)))).toEqual([]);
});

describe('the manual lists', () => {
  const missingIn = (page, names) => names.filter((name) => !read(page).includes(`\`${name}\``));

  test('every type and hook', () => {
    const names = [...layersOf(allBuiltIns), ...Object.values(templates)].flatMap(({ elements, components }) =>
      Object.keys({ ...elements, ...components }),
    );
    expect(names.length).toBeGreaterThan(80);
    expect(missingIn('docs/reference.md', names)).toEqual([]);
  });

  test('every property that the types know', () => {
    const types = ['ElementTypes', 'RenderElement']
      .map((name) => read(`packages/core/src/contracts/${name}.ts`))
      .join();
    const properties = [...types.matchAll(/'(#\w+)'\??:/g)].map(([, name]) => name).filter((name) => name !== '#type');
    expect(properties.length).toBeGreaterThan(100);
    expect(missingIn('docs/reference.md', properties)).toEqual([]);
  });

  test('every limit, with its default', () => {
    const rows = rowsOf('docs/security.md').map(([, name, value]) => [name, value]);
    for (const [name, value] of Object.entries(defaultLimits)) {
      expect(rows).toContainEqual([`\`${name}\``, value.toLocaleString('en')]);
    }
  });

  test('only message codes that the types know', () => {
    const files = [
      'core/src/contracts/Messages',
      'drupal/src/theme/ThemeHooks',
      'webform/src/theme/WebformMessageCode',
    ];
    const types = files.map((file) => read(`packages/${file}.ts`)).join();
    const codes = rowsOf('docs/messages.md').flatMap(([, code]) => /^`(\w+)`$/.exec(code ?? '')?.[1] ?? []);
    expect(codes.length).toBeGreaterThan(100);
    expect(codes.filter((code) => !types.includes(`'${code}'`))).toEqual([]);
  });

  test('every message, with its English', () => {
    const listed = new Map(rowsOf('docs/messages.md').map(([, code, english]) => [code, english]));
    const messages = messagesInSource([
      'packages/core/src',
      'packages/react/src',
      'packages/webform/src',
      'packages/drupal/src',
    ]);
    expect(messages.size).toBeGreaterThan(100);
    for (const [code, english] of messages) {
      expect(listed.get(`\`${code}\``), code).toEqual(english === undefined ? expect.any(String) : `\`${english}\``);
    }
  });
});
