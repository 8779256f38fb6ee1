import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openLink, writeLink } from '../src/workspace/link';
import { currentDoc, editDoc, emptyWorkspace, setAnswers } from '../src/workspace/Workspace';
import { EXAMPLE_IDS_1, EXAMPLE_LINK_1, OVERRIDES, OVERRIDES_LINK_2, SOURCE_LINK_1, TEXT } from './frozen';

test('opens a version 1 link that holds a source', () => {
  const workspace = openLink(emptyWorkspace, SOURCE_LINK_1);
  expect(currentDoc(workspace).text).toBe(TEXT);
  expect(workspace).toMatchObject({ look: 'bootstrap', dir: 'rtl' });
});

test('opens a version 1 link to an example, and still writes the same', () => {
  const workspace = openLink(emptyWorkspace, EXAMPLE_LINK_1);
  expect(workspace).toEqual({ ...emptyWorkspace, current: 'states', look: 'bare' });
  expect(writeLink(workspace)).toBe(EXAMPLE_LINK_1);
});

test('opens a version 2 link with its overrides, and writes one that opens the same', () => {
  const workspace = openLink(emptyWorkspace, OVERRIDES_LINK_2);
  expect(currentDoc(workspace)).toMatchObject({ text: TEXT, overrides: OVERRIDES });
  expect(writeLink(workspace)).toMatch(/^#v=2&/);
  expect(openLink(emptyWorkspace, writeLink(workspace))).toEqual(workspace);
});

test('keeps a link’s overrides out of a draft that has the same text', () => {
  const opened = openLink(openLink(emptyWorkspace, SOURCE_LINK_1), OVERRIDES_LINK_2);
  expect(Object.values(opened.drafts).map(({ overrides }) => overrides)).toEqual([undefined, OVERRIDES]);
});

test.each(EXAMPLE_IDS_1)('still has the example %s', (id) => {
  expect(currentDoc(openLink(emptyWorkspace, `#v=1&example=${id}`)).id).toBe(id);
});

test('carries any text', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      expect(currentDoc(openLink(emptyWorkspace, writeLink(editDoc(emptyWorkspace, { text: text })))).text).toBe(text);
    }),
  );
});

test('leaves out what was typed in the form', () => {
  expect(writeLink(setAnswers(emptyWorkspace, 'first-field', { name: 'Ada' }))).toBe(writeLink(emptyWorkspace));
});

test('never replaces an edit', () => {
  const edited = editDoc(emptyWorkspace, { text: 'mine' });
  for (const link of [SOURCE_LINK_1, writeLink(emptyWorkspace)]) {
    const opened = openLink(edited, link);
    expect(currentDoc(opened).text).toBe(currentDoc(openLink(emptyWorkspace, link)).text);
    expect(opened.drafts['first-field'].text).toBe('mine');
  }
});

test('makes one draft of a link that is opened twice', () => {
  const once = openLink(emptyWorkspace, SOURCE_LINK_1);
  expect(openLink(once, SOURCE_LINK_1)).toEqual(once);
});

test('ignores a fragment that is not ours', () => {
  expect(openLink(emptyWorkspace, '#top')).toBe(emptyWorkspace);
});

test.each([
  ['is newer', '#v=3&example=states', 'newer playground'],
  ['names no example', '#v=1&example=constructor', 'does not have'],
  ['names the live site', '#v=2&example=live', 'does not have'],
  ['is cut short', SOURCE_LINK_1.slice(0, -12), 'damaged'],
  ['has no source', '#v=1', 'damaged'],
  ['is not base64', '#v=1&source=***', 'damaged'],
  ['unpacks to too much', `#v=1&source=${deflateRawSync(Buffer.alloc(6e6, 'a')).toString('base64url')}`, 'damaged'],
])('refuses a link that %s', (_, link, message) => {
  expect(() => openLink(emptyWorkspace, link)).toThrow(message);
});
