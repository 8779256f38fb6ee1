import { parse } from '@render-array/core/parse';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { renderToString } from 'react-dom/server';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { axeViolations, launchBrowser, serveEntry } from '../../../../testing/browser';
import { conformance, hasShared, recordings, shared } from '../../../../testing/recordings';
import { app } from './app';
import { everyType } from './everyType';

const POLICY = "default-src 'self'; img-src 'self' data:; require-trusted-types-for 'script'";
let browser, server, page, shown;
const complaints = [];

beforeAll(async () => {
  async function handle(request, response, wrap) {
    const body =
      request.method === 'POST'
        ? `<pre>${(await readText(request)).replaceAll('&', '&amp;')}</pre>`
        : renderToString(app(shown));
    return response.end(wrap(body));
  }
  server = await serveEntry(join(import.meta.dirname, 'entry.tsx'), {
    handle,
    headers: { 'content-security-policy': POLICY },
  });
  browser = await launchBrowser();
  page = await browser.newPage();
  page.on('pageerror', (error) => complaints.push(error.message));
  // Drupal prints values that a control cannot hold, such as none for a color, and Chromium remarks on those.
  page.on(
    'console',
    (message) =>
      /error|warning/.test(message.type()) &&
      !message.text().startsWith('The specified value') &&
      complaints.push(message.text()),
  );
});
afterEach(() => expect(complaints.splice(0)).toEqual([]));
afterAll(async () => {
  await browser?.close();
  server?.close();
});

async function serve(array) {
  shown = array;
  await page.goto(server.url);
}
const hydrate = () => page.evaluate((array) => window.hydrate(array), shown);
const open = async (array) => (await serve(array), hydrate());
const named = (name) => page.locator(`[name="${name}"]`);
const focused = () => page.evaluate(() => document.activeElement.name || document.activeElement.textContent);
const text = (more) => ({ '#type': 'textfield', '#title': 'Text', ...more });
const form = (fields) => ({
  '#type': 'form',
  '#form_id': 'sample',
  '#action': '/submit',
  ...fields,
  save: { '#type': 'submit', '#value': 'Save' },
});

function visibleControls() {
  return [...document.querySelectorAll('input, select, textarea')]
    .filter((control) => control.checkVisibility())
    .map((control) => ({
      name: control.name,
      value: control.multiple ? [...control.selectedOptions].map(({ value }) => value) : control.value,
      ...(control.checked && { checked: true }),
      ...(control.matches(':disabled') && { disabled: true }),
      ...(control.required && { required: true }),
      ...(control.readOnly && { readonly: true }),
    }));
}

describe('#states, as recorded', () => {
  const cases = recordings(join(conformance, 'states'));
  test('has 26 cases', () => expect(cases).toHaveLength(26));

  test.each(cases)('$name', async ({ read }) => {
    const steps = JSON.parse(read('steps.json'));
    await serve(parse(read('json')));
    expect(await page.evaluate(visibleControls), "the server's HTML").toEqual(steps[0].expect.controls);
    await hydrate();
    for (const step of steps) {
      if (step.expect) expect(await page.evaluate(visibleControls)).toEqual(step.expect.controls);
      else if (step.check) await page.locator(`[name="${step.check}"][value="${step.value}"]`).setChecked(step.on);
      else if (await named(step.fill).evaluate((control) => 'options' in control))
        await named(step.fill).selectOption(step.value);
      else await named(step.fill).fill(step.value);
    }
  });
});

test.skipIf(!hasShared)("Drupal core's 68 forms, from ../shared, hydrate", async () => {
  const forms = recordings(join(shared, 'real-world/core-forms'));
  expect(forms).toHaveLength(68);
  for (const { name, read } of forms) {
    await open(parse(read('json')));
    expect(await page.locator('form').count(), name).toBe(1);
  }
});

test('axe finds nothing on a form of every type, clean and with errors', async () => {
  await open(everyType);
  expect(await axeViolations(page)).toEqual([]);
  await page.getByRole('combobox', { name: 'entity_autocomplete' }).fill('a');
  await page.getByRole('listbox').waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await page.getByRole('button', { name: 'Save' }).click();
  expect(await page.locator('.form-error-summary li').count()).toBeGreaterThan(25);
  expect(await axeViolations(page)).toEqual([]);
});

test('tabs work by keyboard, and an error opens its tab', async () => {
  await open(everyType);
  const panel = () => page.getByRole('tabpanel').locator('input').getAttribute('name');
  await page.getByRole('tab', { name: 'First' }).press('ArrowUp');
  expect([await focused(), await panel(), await named('tabs__active_tab').inputValue()]).toEqual([
    'Second',
    'in_second',
    'edit-second',
  ]);
  await page.keyboard.press('Home');
  await page.keyboard.press('Tab');
  expect(await focused()).toBe('in_first');
  await page.keyboard.press('Enter');
  expect(await panel()).toBe('in_second');
  await page.getByRole('tab', { name: 'First' }).click();
  await page.locator('.form-error-summary a[href="#edit-in-second"]').click();
  expect([await focused(), await panel()]).toEqual(['in_second', 'in_second']);
});

test('a dropbutton works by keyboard', async () => {
  await open(everyType);
  const links = () => page.locator('.dropbutton a:visible').count();
  expect(await links()).toBe(1);
  await page.getByRole('button', { name: 'More actions' }).press('Enter');
  await page.keyboard.press('ArrowDown');
  expect([await links(), await focused()]).toEqual([3, 'Copy']);
  await page.keyboard.press('Escape');
  expect([await links(), await focused()]).toEqual([1, '▾']);
});

test.each([
  ['at once', []],
  ['after an async validator', ['later']],
])('a valid form posts natively %s, with its form_id and its widgets', async (_name, validators) => {
  await open(form({ a: text({ '#required': true, '#element_validate': validators }), rating: { '#type': 'stars' } }));
  await page.getByText('Four stars').click();
  await named('op').click();
  await named('a').fill('x');
  await named('op').click();
  expect(await page.locator('pre').textContent()).toBe('a=x&rating=4&op=Save&form_id=sample');
});

test('what was typed before hydration stays, with focus, and drives #states', async () => {
  await serve(
    form({
      b: text({ '#states': { visible: { '[name="a"]': { value: 'old new' } } } }),
      a: { '#type': 'textarea', '#default_value': 'old' },
    }),
  );
  await named('a').press('End');
  await page.keyboard.type(' new');
  await hydrate();
  expect([await named('a').inputValue(), await focused(), await named('b').isVisible()]).toEqual([
    'old new',
    'a',
    true,
  ]);
});

test('composition and the caret survive a parent that changes the array on each edit', async () => {
  await open(form({ '#follows_values': true, a: text({ '#default_value': 'ab' }) }));
  await named('a').press('End');
  await page.keyboard.press('ArrowLeft');
  const session = await page.context().newCDPSession(page);
  for (const text of ['に', 'にほ'])
    await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await session.send('Input.insertText', { text: '日本' });
  await page.keyboard.type('!');
  expect(await named('a').inputValue()).toBe('a日本!b');
});

test('hostile strings run nothing', async () => {
  const run = 'window.ran=1';
  const markup = `<img src="data:," onerror="${run}"><svg onload="${run}"><script>${run}</script></svg><a href="javascript:${run}">x</a>`;
  await open(
    form({
      a: text({ '#title': markup, '#description': markup, '#prefix': '<scr', '#suffix': `ipt>${run}</script>` }),
      b: { '#markup': markup },
      c: { '#children': markup },
    }),
  );
  expect(
    await page.evaluate(() => [
      window.ran,
      document.querySelectorAll('#root :is(script, svg, [onerror], [href^=java])').length,
    ]),
  ).toEqual([undefined, 0]);
});
