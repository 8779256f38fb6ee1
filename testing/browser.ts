import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { build } from 'vite';
import { findBrowser } from '../scripts/findBrowser.mjs';
import { sourceAliases } from '../scripts/sourceAliases.ts';

export function launchBrowser() {
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  return chromium.launch({ executablePath: findBrowser(), args });
}

/**
 * Bundles `entry` with React's development build, and serves it on a page with one `<main id="root">`.
 * `handle(request, response, page)` may answer a request first; `page(html)` is that page with `html` in the root.
 */
export async function serveEntry(entry, { handle, headers = {}, plugins = [] } = {}) {
  const outDir = mkdtempSync(join(tmpdir(), 'render-array-'));
  writeFileSync(join(outDir, 'page.css'), '');
  await build({
    configFile: false,
    logLevel: 'error',
    plugins,
    resolve: { alias: sourceAliases, dedupe: ['react', 'react-dom'] },
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      outDir,
      emptyOutDir: false,
      minify: false,
      lib: { entry, formats: ['es'], fileName: () => 'page.js', cssFileName: 'page' },
    },
  });
  const page = (html = '') =>
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><link rel="icon" href="data:,">' +
    `<link rel="stylesheet" href="/page.css"><main id="root">${html}</main><script type="module" src="/page.js"></script>`;

  const server = createServer(async (request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    const file = /^\/([\w.-]+\.(js|css))$/.exec(request.url);
    response.setHeader('content-type', { js: 'text/javascript', css: 'text/css' }[file?.[2]] ?? 'text/html');
    if (file) response.end(readFileSync(join(outDir, file[1])));
    else if (!(await handle?.(request, response, page))) response.end(page());
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
      rmSync(outDir, { recursive: true });
    },
  };
}

/** What axe finds in one part of a page, a line each. */
export async function axeViolations(page, selector = '#root') {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate((within) => window.axe.run(within), selector);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
