import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { renderToString } from 'react-dom/server';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchBrowser, serveEntry } from '../../../../testing/browser';
import { app } from './app';

let browser, server, page, shown, posts, answer;
const complaints = [];

beforeAll(async () => {
  async function handle(request, response, wrap) {
    if (request.method !== 'POST') return response.end(wrap(request.url === '/' ? renderToString(app(shown)) : ''));
    posts.push(await readText(request));
    await answer;
    return response.end(wrap('<p>Thanks</p>'));
  }
  server = await serveEntry(join(import.meta.dirname, 'entry.tsx'), { handle });
  browser = await launchBrowser();
});
beforeEach(async () => {
  [posts, answer] = [[], undefined];
  page = await browser.newPage({ locale: 'en-US' });
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
});
afterEach(async () => {
  await page.close();
  expect(complaints.splice(0)).toEqual([]);
});
afterAll(async () => {
  await browser?.close();
  server?.close();
});

const field = (type, title, more) => ({ '#type': type, '#title': title, ...more });
const form = (children) => ({ '#type': 'form', ...children, go: { '#type': 'submit', '#value': 'Go' } });
const serve = (array) => ((shown = array), page.goto(server.url));
const hydrate = () => page.evaluate((array) => window.hydrate(array), shown);
const open = async (array) => (await serve(array), hydrate());
const sent = () => page.evaluate(() => window.sent ?? []);
const summary = () => page.locator('.form-error-summary li').allTextContents();
const go = () => page.getByRole('button', { name: 'Go' }).click();

test('text comes back with the Back button', async () => {
  const texts = { name: field('textfield', 'Name'), note: field('textarea', 'Note'), age: field('number', 'Age') };
  await open(form({ '#handled': true, ...texts, away: { '#markup': '<a href="/away">Away</a>' } }));
  for (const [label, text] of Object.entries({ Name: 'Ada', Note: 'Hello', Age: '36' }))
    await page.getByLabel(label).pressSequentially(text);
  await page.getByText('Away').click();
  await page.waitForURL('**/away');
  await page.goBack();
  await hydrate();
  await expect.poll(() => page.getByLabel('Name').inputValue()).toBe('Ada');
  await go();
  expect(await sent()).toEqual([{ name: 'Ada', note: 'Hello', age: '36' }]);
});

test.each([
  ['date', '02302001', {}],
  ['date', '02', { '#required': true }],
  ['number', '1e', {}],
])('a %s with %s in it is an error, and never a blank', async (type, keys, more) => {
  await open(form({ '#handled': true, '#attributes': { novalidate: true }, a: field(type, 'Answer', more) }));
  await page.getByLabel('Answer').pressSequentially(keys);
  await go();
  expect([await summary(), await sent()]).toEqual([['Answer is not complete, or is not valid.'], []]);
});

test('a half-typed part of a datetime is an error on the whole, and goes once it is complete', async () => {
  await open(form({ '#handled': true, at: field('datetime', 'When', { '#date_time_element': 'none' }) }));
  await page.locator('[name="at[date]"]').pressSequentially('0215');
  await go();
  expect(await summary()).toEqual(['When is not complete, or is not valid.']);
  await page.locator('[name="at[date]"]').fill('2030-02-15');
  expect(await summary()).toEqual([]);
});

test('the second click of a double click does not press what took the place of the button', async () => {
  await open({ '#type': 'form', '#handled': true, '#process': ['steps'] });
  await page.getByText('Next').dblclick();
  expect(await sent()).toEqual([]);
  await page.getByText('Send').click();
  expect(await sent()).toHaveLength(1);
});

test('a form that the browser posts is posted once', async () => {
  let release;
  answer = new Promise((resolve) => (release = resolve));
  await open(form({ '#action': '/order', a: field('textfield', 'A') }));
  const prevented = await page.evaluate(() => {
    const outcomes = [];
    addEventListener('submit', (event) => outcomes.push(event.defaultPrevented));
    const button = document.querySelector('[type="submit"]');
    button.click();
    return new Promise((resolve) => setTimeout(() => (button.click(), resolve(outcomes))));
  });
  release();
  await page.getByText('Thanks').waitFor();
  expect([prevented, posts]).toEqual([[false, true], ['a=&op=Go']]);
});

test('a form that only the script can send stays on the page until that has come', async () => {
  await serve(form({ '#handled': true, name: field('textfield', 'Name') }));
  await page.getByLabel('Name').pressSequentially('Ada\n');
  await go();
  await hydrate();
  await go();
  expect([posts, await sent(), await page.locator('form').getAttribute('method')]).toEqual([
    [],
    [{ name: 'Ada' }],
    'post',
  ]);
});

test('#on_input leaves an IME alone, and has its say when that ends', async () => {
  await open(form({ '#handled': true, a: field('textfield', 'A', { '#on_input': 'upperCase' }) }));
  const session = await page.context().newCDPSession(page);
  await page.getByLabel('A').focus();
  await session.send('Input.imeSetComposition', { text: 'ab', selectionStart: 2, selectionEnd: 2 });
  expect(await page.getByLabel('A').inputValue()).toBe('ab');
  await session.send('Input.insertText', { text: 'abc' });
  await go();
  expect(await sent()).toEqual([{ a: 'ABC' }]);
});

test('controls that share a name, and a widget, are posted in the order of the page', async () => {
  const box = (value) => field('checkbox', `Box ${value}`, { '#name': 'list[]', '#return_value': value });
  await open(form({ x: box('x'), stars: { '#type': 'stars' }, y: box('y'), z: box('z') }));
  for (const label of ['Box z', 'Box x']) await page.getByLabel(label).check();
  await page.getByText('Four stars').click();
  await go();
  await page.getByText('Thanks').waitFor();
  expect(posts.map(decodeURIComponent)).toEqual(['list[]=x&list[]=z&stars=4&op=Go']);
});

test("fields that are named like a form's members break nothing", async () => {
  const names =
    'action closest dataset elements id matches method name querySelector querySelectorAll requestSubmit reset submit getRootNode'.split(
      ' ',
    );
  const fields = names.map((name) => [name, field('textfield', `Field ${name}.`, { '#required': true })]);
  await open(form({ '#validate': ['later'], '#validate_on': 'blur', ...Object.fromEntries(fields) }));
  await go();
  await page.getByRole('link').first().click();
  for (const name of names) {
    await page.keyboard.insertText(name);
    await page.keyboard.press('Tab');
  }
  await page.getByLabel('Field id.').press('Enter');
  await page.getByText('Thanks').waitFor();
  expect(posts).toEqual([`${names.map((name) => `${name}=${name}`).join('&')}&op=Go`]);
});

test('with validateOn blur, an error that moves the button does not swallow the click', async () => {
  const fields = { b: field('textfield', 'B', { '#required': true }), a: field('email', 'A') };
  await open(form({ '#handled': true, '#validate_on': 'blur', ...fields }));
  await page.getByLabel('A', { exact: true }).pressSequentially('x');
  const { x, y } = await page.getByRole('button').boundingBox();
  await page.mouse.click(x + 5, y + 5);
  expect(await summary()).toHaveLength(2);
});
