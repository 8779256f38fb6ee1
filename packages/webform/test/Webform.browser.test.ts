import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { axeViolations } from '../../../testing/browser';
import { form } from './support/forms';
import { openPage } from './support/openPage';
import { answerWith, exchange } from './support/replayServer';

// With a real keyboard and mouse, and a stand-in for Drupal on the page's own origin.

const replies = [];
const requests = [];
const opened = openPage(async (request, response) => {
  if (request.url === '/') return false;
  const body = Buffer.concat(await request.toArray()).toString();
  if (request.method === 'POST') requests.push({ token: request.headers['x-csrf-token'], body: JSON.parse(body) });
  if (request.url === '/session/token') answerWith(exchange('CSRF token, logged in'), response);
  else if (request.url.includes('/fields')) response.end(form('wizard').read('fields.json'));
  else if (request.url.includes('/elements')) response.end('{}');
  else answerWith(replies.shift(), response);
  return true;
});

const everything = readFileSync(new URL('./support/everything.yml', import.meta.url), 'utf8');
const mount = (props) => opened.page.evaluate((given) => window.mount(given), props);
const press = (action) => opened.page.locator(`[data-ra-action="${action}"]`).last().click();

test('a mask formats as one types, and keeps the caret where it was', async () => {
  const { page } = opened;
  await mount({ source: everything });
  const phone = page.getByLabel('Phone');
  await phone.pressSequentially('2025550100');
  expect(await phone.inputValue()).toBe('(202) 555-0100');
  for (let count = 0; count < 6; count++) await phone.press('ArrowLeft');
  for (const key of ['Backspace', 'Backspace', '6', '7']) await phone.press(key);
  expect(await phone.inputValue()).toBe('(202) 675-0100');
});

test('a double click on Next does not press the Submit that takes its place', async () => {
  const { page } = opened;
  const step = (key) => ({
    '#type': 'webform_wizard_page',
    '#title': key,
    [`in_${key}`]: { '#type': 'textfield', '#title': key },
  });
  await mount({ source: { a: step('a'), b: step('b'), c: step('c') } });
  await press('next');
  await page.locator('[data-ra-action="next"]').dblclick({ position: { x: 8, y: 8 } });
  await page.locator('[name="in_c"]').fill('Seen');
  expect(await page.evaluate(() => window.submitted)).toBeNull();
});

test('a date that does not exist is an error, and not a blank', async () => {
  const { page } = opened;
  await mount({ source: { born: { '#type': 'date', '#title': 'Born' } } });
  await page.getByLabel('Born').pressSequentially('02302001');
  await press('submit');
  await page.locator('[name="born"][aria-invalid="true"]').waitFor();
  expect(await page.evaluate(() => window.submitted)).toBeNull();
});

test.each(['ltr', 'rtl'])('a rating takes a click on a star, and the arrow keys (%s)', async (direction) => {
  const { page } = opened;
  await page.evaluate((dir) => (document.dir = dir), direction);
  await mount({ source: { stars: { '#type': 'webform_rating', '#title': 'Stars' } } });
  const slider = page.getByRole('slider', { name: 'Stars' });
  for (const star of [1, 5, 3]) {
    const { x, y, width, height } = await page
      .locator('[data-fill]')
      .nth(star - 1)
      .boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
    expect(await slider.inputValue()).toBe(String(star));
  }
  await slider.press('ArrowUp');
  expect(await page.locator('[data-fill="full"]').count()).toBe(4);
  await page.evaluate(() => (document.dir = 'ltr'));
});

test('a signature is drawn or typed, and comes back with its page', async () => {
  const { page } = opened;
  const sign = { '#type': 'webform_signature', '#title': 'Sign', '#required': true };
  await mount({ source: { one: { '#type': 'webform_wizard_page', sign }, two: { '#type': 'webform_wizard_page' } } });
  const hasInk = () => {
    const pad = document.querySelector('canvas');
    return pad.toDataURL() !== pad.cloneNode().toDataURL();
  };
  await page.getByLabel('Sign').fill('Alex');
  expect(await page.evaluate(hasInk)).toBe(true);
  await page.getByRole('button', { name: 'Clear' }).click();
  await press('next');
  expect([await page.evaluate(hasInk), await page.getByLabel('Sign').getAttribute('aria-invalid')]).toEqual([
    false,
    'true',
  ]);

  await page.locator('canvas').dragTo(page.locator('canvas'), { targetPosition: { x: 20, y: 20 } });
  await press('next');
  await press('previous');
  await page.waitForFunction(hasInk);
  await press('next');
  await press('submit');
  expect(await page.evaluate(() => window.submitted.sign)).toMatch(/^data:image\/png;base64,./);
});

test.each(['light', 'dark'])('axe finds nothing from the first page to the confirmation (%s)', async (scheme) => {
  const { page } = opened;
  await page.evaluate(
    (colorScheme) => Object.assign(document.body.parentNode.style, { colorScheme, background: 'Canvas' }),
    scheme,
  );
  await mount({ source: everything });
  const steps = [
    () => page.getByLabel('Small', { exact: true }).check(),
    () => press('next'),
    () =>
      page
        .getByLabel('First')
        .fill('Alex')
        .then(() => press('next')),
    () =>
      page
        .getByLabel('I accept')
        .check()
        .then(() => press('preview')),
    () => press('submit').then(() => page.getByText('Thank you, Alex.').waitFor()),
  ];
  for (const step of steps) {
    await step();
    expect(await axeViolations(page)).toEqual([]);
  }
});

test('a wizard loads from a site, goes back to its error, and is sent again only by the visitor', async () => {
  const { page, complaints } = opened;
  const refusal = {
    ...exchange('validation errors'),
    responseBody: { message: 'Errors.', error: { given: 'The name <em>Alex</em> is taken.' } },
  };
  replies.push(refusal, exchange('confirmation settings on'));
  await mount({ baseUrl: '', id: 'wizard' });
  const finish = async (name) => {
    await page.getByLabel('Given name').fill(name);
    await page.keyboard.press('Enter');
    if (name === 'Alex') await page.getByLabel('Town').fill('Exampleton');
    await press('next');
    await press('submit');
  };
  await finish('Alex');
  await page.getByRole('link', { name: 'The name Alex is taken.' }).click();
  expect(await page.evaluate(() => document.activeElement.name)).toBe('given');
  expect(complaints.splice(0)).toEqual([expect.stringContaining('status of 400')]);
  await finish('Sam');
  await page.getByRole('heading', { name: 'Thanks' }).waitFor();

  const body = { webform_id: 'wizard', likes: [], town: 'Exampleton', by: '', remark: '' };
  expect(requests).toEqual(['Alex', 'Sam'].map((given) => ({ token: '{csrf-token}', body: { ...body, given } })));
});
