import { expect, test } from 'vitest';
import { guessLanguage } from '../src/editor/guessLanguage';
import { readArray } from '../src/editor/readArray';
import { readTextFile } from '../src/workspace/readTextFile';

test('takes an empty editor for an empty array', () => {
  expect(readArray(' \n')).toEqual({ array: {}, skips: [] });
});

test('places a mistake among the elements of a config export at its line in the export', () => {
  const { problem } = readArray('id: contact\nelements: |\n  name:\n    #type: textfield\n');
  expect(problem).toMatchObject({ line: 4, column: 5 });
  expect(problem.message).toMatch(/^YAML reads/);
});

test.each([
  ["$form['a'] = [];", 'PHP'],
  ["[\n  '#type' => 'textfield',\n]", 'PHP'],
  ['{ "#title": "a => b" }', 'JSON'],
  ["a:\n  '#title': b", 'YAML'],
])('colours %j as %s', (text, language) => {
  expect(guessLanguage(text)).toBe(language);
});

test('opens a file in UTF-16, and refuses one in a legacy code page', async () => {
  expect(await readTextFile(new File([Buffer.from('\ufeffé: 1\r\n', 'utf16le')], 'a.yml'))).toBe('é: 1\n');
  await expect(readTextFile(new File([Buffer.from('é: 1', 'latin1')], 'a.yml'))).rejects.toThrow('a.yml is not text');
});
