import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser, serveEntry } from '../../../testing/browser';

test('renders a template in a browser, under a strict Content Security Policy', async () => {
  const headers = { 'content-security-policy': "default-src 'self'" };
  const server = await serveEntry(join(import.meta.dirname, 'page.ts'), { headers });
  onTestFinished(() => server.close());
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(server.url);
  expect(errors).toEqual([]);
  expect(await page.title()).toBe('1.5;3.0;');
});
