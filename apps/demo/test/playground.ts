import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { execFileSync } from 'node:child_process';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../../../testing/browser';

export const root = resolve(import.meta.dirname, '..');

/** Builds the playground for the tests of one file. Each test also fails on an error or a request to another host. */
export function setUpPlayground() {
  const outDir = mkdtempSync(join(tmpdir(), 'render-array-'));
  let browser;
  let shared;

  // From a folder, as a static host might serve it.
  const serve = () =>
    preview({
      root,
      configFile: false,
      logLevel: 'error',
      base: '/play/',
      build: { outDir },
      preview: { host: '127.0.0.1', port: 0 },
    });

  beforeAll(async () => {
    // In a process of its own, since Vitest's NODE_ENV would make it a development build.
    const env = { ...process.env, NODE_ENV: 'production' };
    execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--outDir', outDir], {
      cwd: root,
      env,
      stdio: 'pipe',
    });
    [browser, shared] = await Promise.all([launchBrowser(), serve()]);
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), shared?.close()]);
    rmSync(outDir, { recursive: true });
  });

  async function open(fragment = '', { server = shared, expectedErrors = /^$/, ...options } = {}) {
    const [url] = server.resolvedUrls.local;
    const permissions = ['clipboard-read', 'clipboard-write'];
    const context = await browser.newContext({ viewport: { width: 1360, height: 900 }, permissions, ...options });
    context.setDefaultTimeout(30_000);
    const problems = [];
    context.on('weberror', (error) => problems.push(String(error.error())));
    context.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    context.on('requestfinished', (request) => request.url().startsWith(url) || problems.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(problems.filter((problem) => !expectedErrors.test(problem))).toEqual([]);
    });
    return visit(await context.newPage(), url + fragment);
  }

  return { open, serve };
}

export async function visit(page, url) {
  await page.goto(url);
  const source = page.getByRole('textbox', { name: 'Source', includeHidden: true });
  await source.waitFor({ state: 'attached' });
  return {
    page,
    source,
    result: page.frameLocator('iframe'),
    async paste(text, into = source) {
      await into.press('ControlOrMeta+a');
      await into.evaluate((editor, pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', pasted);
        editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
      }, text);
    },
    async panel(name) {
      await page.getByRole('tab', { name }).click();
      return page.getByRole('tabpanel');
    },
  };
}

/** Asserts on what `read` gives, once that has settled. */
export const eventually = (read) => expect.poll(read, { timeout: 30_000 });
export const textOf = (locator) => eventually(() => locator.innerText());
export const valueOf = (locator) => eventually(() => locator.inputValue());
