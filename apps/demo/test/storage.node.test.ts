import { expect, test } from 'vitest';
import { readWorkspace, STORAGE_KEY } from '../src/workspace/storage';
import { currentDoc, emptyWorkspace } from '../src/workspace/Workspace';
import { STORAGE_1, STORAGE_KEY_1, TEXT } from './frozen';

test('reads version 1', () => {
  expect(STORAGE_KEY).toBe(STORAGE_KEY_1);
  expect(readWorkspace(STORAGE_1)).toEqual({
    ...emptyWorkspace,
    current: 'draft-1',
    drafts: { 'draft-1': { title: 'name.yml', text: TEXT } },
    answers: { 'draft-1': { name: 'Ada' } },
    look: 'bare',
    dir: 'rtl',
  });
});

test.each([null, '', '{', 'null', '[]', '{"drafts":7,"look":"neon"}'])('starts afresh from %j', (json) => {
  expect(readWorkspace(json)).toEqual(emptyWorkspace);
});

test('keeps the drafts that are whole', () => {
  const good = { title: 'Good', text: '[]' };
  const workspace = readWorkspace(JSON.stringify({ current: 'bad', drafts: { good, bad: { text: 1 } } }));
  expect(workspace.drafts).toEqual({ good });
  expect(currentDoc(workspace).id).toBe('first-field');
});

test('keeps overrides, the live path and the sizes of the panes', () => {
  const drafts = { a: { title: 'A', text: '[]', overrides: 'export default {};' } };
  const workspace = { ...emptyWorkspace, drafts, path: '/node/1', width: 30, height: 70 };
  expect(readWorkspace(JSON.stringify(workspace))).toEqual(workspace);
});
