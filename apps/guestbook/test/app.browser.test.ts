import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../testing/browser.ts';
import { startApp } from './startApp.ts';

let app, browser, answerWeather;

beforeAll(async () => {
  app = await startApp((response) => answerWeather(response));
  browser = await launchBrowser();
});
beforeEach(() => {
  answerWeather = (response) => response.end('foggy');
});
afterAll(async () => {
  app?.close();
  await browser?.close();
});

/** Keeps the lazy builder waiting until the function that this returns is called. */
function holdWeather() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  answerWeather = (response) => released.then(() => response.end('foggy'));
  return release;
}

async function open(path, { javaScriptEnabled = true, waitUntil = 'load' } = {}) {
  const page = await browser.newPage({ javaScriptEnabled });
  onTestFinished(() => page.close());
  const [complaints, documents] = [[], []];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()));
  page.on('request', (request) => request.isNavigationRequest() && documents.push(request.method()));
  await page.goto(app.url + path, { waitUntil });
  return { page, complaints, documents };
}

/** React marks the nodes that it has hydrated. */
function hydrated(page, selector) {
  const isHydrated = (wanted) =>
    Object.keys(document.querySelector(wanted) ?? {}).some((key) => key.startsWith('__react'));
  return page.waitForFunction(isHydrated, selector);
}

describe('the page', () => {
  test('streams its shell while the lazy builder still waits, and then the lazy part', async () => {
    const release = holdWeather();
    const { body } = await fetch(app.url);
    let [html, shell] = ['', undefined];
    for await (const chunk of body.pipeThrough(new TextDecoderStream())) {
      html += chunk;
      if (shell || !html.includes('</main>')) continue;
      shell = html;
      release();
    }
    expect(shell).toMatch(/<h1>Guestbook<\/h1>.*Loading….*<li>Ada had tea\.<\/li>/);
    expect(html.slice(shell.length)).toContain('<p>It is foggy in Antwerp.</p>');
  });

  test('shows the lazy part in place of its placeholder, and hydrates without a word', async () => {
    const release = holdWeather();
    const { page, complaints } = await open('/', { waitUntil: 'commit' });
    await page.getByText('Loading…').waitFor();
    release();
    await hydrated(page, 'main a');
    await page.locator('main').getByText('It is foggy in Antwerp.').waitFor();
    expect(await page.getByText('Loading…').count()).toBe(0);
    expect(complaints).toEqual([]);
  });

  test('stands when the lazy builder fails', async () => {
    answerWeather = (response) => response.writeHead(503).end();
    const { page } = await open('/');
    await hydrated(page, 'main a');
    await page.getByText('Loading…').waitFor({ state: 'detached' });
    expect(await page.innerText('main')).toMatch(/^Guestbook\s+Ada had tea\./);
  });

  test("follows a link through Next.js's router", async () => {
    const { page, documents } = await open('/');
    await hydrated(page, 'main a');
    await page.getByRole('link', { name: 'Sign the guestbook' }).click();
    await page.getByLabel('Name').waitFor();
    expect(documents).toEqual(['GET']);
  });
});

test('a route answers with the headers of its #cache', async () => {
  const { headers } = await fetch(`${app.url}/api/guests`);
  expect(headers.get('cache-control')).toBe('public, max-age=0, s-maxage=3600');
  expect(headers.get('cache-tag')).toBe('guest_list');
});

describe.each([
  { javaScriptEnabled: true, guest: 'Grace', loads: ['GET'] },
  { javaScriptEnabled: false, guest: 'Alan', loads: ['GET', 'POST', 'POST', 'POST', 'GET'] },
])('the form, with JavaScript $javaScriptEnabled', ({ javaScriptEnabled, guest, loads }) => {
  test('shows errors, keeps what was entered, and updates the cached page by its tag', async () => {
    const { page, complaints, documents } = await open('/sign', { javaScriptEnabled });
    if (javaScriptEnabled) await hydrated(page, 'form');
    const [name, email, coffee] = ['Name', 'Email', 'Coffee'].map((label) => page.getByLabel(label));
    const sign = () => page.getByRole('button', { name: 'Sign' }).click();
    const error = (text) => page.locator('.form-item-name').getByText(text).waitFor();

    await email.fill('guest@example.com');
    await coffee.check();
    await sign();
    await error('is required');

    await name.fill('Ada');
    await sign();
    await error('Ada has signed already.');
    expect(await name.getAttribute('aria-invalid')).toBe('true');
    expect([await name.inputValue(), await email.inputValue(), await coffee.isChecked()]).toEqual([
      'Ada',
      'guest@example.com',
      true,
    ]);

    await name.fill(guest);
    await sign();
    await page.getByText(`${guest} had coffee.`).waitFor();
    expect(page.url()).toBe(`${app.url}/`);
    expect(documents).toEqual(loads);
    expect(complaints).toEqual([]);
  });
});
