import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { run } from './run.ts';

/** A folder outside the checkout, which lasts for one test. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'render-array-'));
  onTestFinished(() => rmSync(folder, { recursive: true }), 120_000);
  return folder;
}

/** A user's project, with nothing installed yet. */
export function createProject() {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  cpSync(join(import.meta.dirname, 'fixtures'), folder, { recursive: true });
  return folder;
}

export async function expectRenderedForm(project, reactVersion) {
  const { react, html, errors, style } = JSON.parse(await run(project, 'node', 'form.js'));
  expect(react).toMatch(reactVersion);
  expect(html).toMatch(/^<form .*<label [^>]*for="edit-name"[^>]*>Name<\/label><input [^>]*name="name"/);
  expect(errors).toEqual({ name: expect.stringMatching(/^Name .*required/) });
  expect(style).toContain('@layer');
}
