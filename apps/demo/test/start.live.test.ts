import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { freePort } from '../../../scripts/drupal/startSite.mjs';
import { launchBrowser } from '../../../testing/browser';
import { OVERRIDES_LINK_2 } from './frozen';
import { eventually, root, textOf, valueOf, visit } from './playground';

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser?.close());

/** Runs `npm start`'s script, and opens the playground that it serves. */
async function start(env = {}) {
  const script = resolve(root, '../../scripts/start.mjs');
  const child = spawn(process.execPath, [script, '--no-open', '--port', String(await freePort())], {
    env: { ...process.env, NODE_ENV: 'development', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exit = once(child, 'exit');
  let output = '';
  child.stdout.on('data', (text) => (output += stripVTControlCharacters(String(text))));
  const page = await browser.newPage({ viewport: { width: 1360, height: 900 } });
  onTestFinished(async () => {
    await page.close();
    child.kill();
    await exit;
  });
  page.setDefaultTimeout(120_000);
  await expect.poll(() => output, { timeout: 120_000 }).toMatch(/Local: .*\n/);
  return visit(page, /http:\S+/.exec(output.slice(output.indexOf('Local:')))[0]);
}

test('a visitor logs in, writes an article with an image, switches the look and inspects a field', async () => {
  const { page, result, panel } = await start();
  await page.getByRole('button', { name: 'Live Drupal' }).click();
  await result.getByLabel('Username').fill('admin');
  await result.getByLabel('Password').fill('admin');
  await result.getByRole('button', { name: 'Log in' }).click();
  await valueOf(page.getByLabel('Path')).toMatch(/^\/user\/1/);

  await page.getByLabel('Path').fill('node/add/article');
  await page.keyboard.press('Enter');
  const title = result.locator('[name="title[0][value]"]');
  await title.fill('Written in the playground');
  const buffer = readFileSync(resolve(root, '../../docs/screenshot.png'));
  await result.locator('input[type=file]').first().setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer });
  await result.getByLabel('Alternative text').fill('A screenshot');

  await page.getByRole('radio', { name: 'Bootstrap 5' }).check();
  await eventually(() => title.getAttribute('class')).toContain('form-control');
  await valueOf(title).toBe('Written in the playground');
  const inspector = await panel('Inspector');
  await title.click();
  await textOf(inspector).toMatch(/input__textfield[^]*attributes: \{/);

  await result.getByRole('button', { name: 'Save', exact: true }).click();
  await valueOf(page.getByLabel('Path')).toMatch(/^\/node\/\d+$/);
  await result.getByText('has been created').waitFor();
  await result.getByRole('img', { name: 'A screenshot' }).click();
  await textOf(inspector).toMatch(/field[^]*image[^]*alt: "A screenshot"/);
  await eventually(() =>
    result.getByRole('img', { name: 'A screenshot' }).evaluate((image) => image.naturalWidth),
  ).toBeGreaterThan(0);

  // A link's code gets a frame of its own, and the site refuses that frame even if it learns the site's path.
  const { baseUrl } = await page.evaluate(() => fetch('live.json').then((response) => response.json()));
  await page.evaluate((hash) => (location.hash = hash), OVERRIDES_LINK_2);
  await result.getByText('Mine').waitFor();
  const answer = page.waitForResponse((response) => response.url().includes(baseUrl));
  await result.locator('body').evaluate((_, path) => (location.href = `${path}/user/1`), baseUrl);
  expect((await answer).status()).toBe(403);
}, 600_000);

test('without PHP, the playground opens and says what the live source needs', async () => {
  const { page, result } = await start({ PATH: '', PHP_PATH: '' });
  await result.getByLabel('Your name').waitFor();
  await page.getByRole('button', { name: 'Live Drupal' }).click();
  await textOf(page.locator('.source')).toContain('needs PHP 8.3');
}, 600_000);
