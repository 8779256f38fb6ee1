import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser, serveEntry } from '../../../../testing/browser';

const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:";

/** One Chromium page for a whole file, under a strict Content Security Policy. A word in its console fails the test. */
export function openPage(handle?) {
  const opened = { page: undefined, complaints: [] };
  let browser, server;
  beforeAll(async () => {
    server = await serveEntry(join(import.meta.dirname, 'page.tsx'), {
      handle,
      headers: { 'content-security-policy': POLICY },
    });
    browser = await launchBrowser();
    opened.page = await browser.newPage({ viewport: { width: 900, height: 900 } });
    opened.page.on(
      'console',
      (message) => /error|warning/.test(message.type()) && opened.complaints.push(message.text()),
    );
    opened.page.on('pageerror', (error) => opened.complaints.push(error.stack));
    await opened.page.goto(server.url);
  });
  afterEach(() => expect(opened.complaints.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });
  return opened;
}
