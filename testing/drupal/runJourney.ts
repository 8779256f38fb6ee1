import { expect } from 'vitest';
import all from './journeys.json' with { type: 'json' };

export const journeys = Object.entries(all);

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

export function fileNamed(name) {
  return name.endsWith('.png')
    ? { name, mimeType: 'image/png', buffer: PNG }
    : { name, mimeType: 'text/plain', buffer: Buffer.from('Notes') };
}

/** Logs a browser's context in at `baseUrl`, without a page. A user's password is their name. */
export async function logIn(context, baseUrl, name) {
  const form = { name, pass: name, form_id: 'user_login_form' };
  const response = await context.request.post(`${baseUrl}/user/login?_wrapper_format=render_array`, { form });
  expect((await response.json()).redirect).toMatch(/\/user\/\d/);
}

/** Takes the steps of a journey in a page. `open(path)` loads a path of the site afresh. */
export async function runJourney(steps, { page, site, open }) {
  const control = (name, value) =>
    page.locator(`[name="${name}"]${value === undefined ? '' : `[value="${value}"]`}`).first();
  const text = async () => (await page.locator('body').innerText()).replace(/\s+/g, ' ');
  const actions = {
    open,
    async fill(name, value) {
      await control(name).fill(value);
      await control(name).blur();
    },
    type: (name, value) => control(name).pressSequentially(value),
    select: (name, value) => control(name).selectOption(value),
    key: (name, key) => control(name).press(key),
    check: (name, value) => control(name, value).check(),
    uncheck: (name, value) => control(name, value).uncheck(),
    upload: (name, file) => control(name).setInputFiles([file].flat().map(fileNamed)),
    press: (name) => page.getByRole('button', { name, exact: true }).first().click(),
    click: (name) => page.getByText(name, { exact: true }).locator('visible=true').first().click(),
    see: (words) => expect.poll(text).toContain(words),
    miss: (words) => expect.poll(text).not.toContain(words),
    value: (name, value) => expect.poll(() => control(name).inputValue()).toBe(value),
    invalid: (name) => expect.poll(() => control(name).getAttribute('aria-invalid')).toBe('true'),
    php: (code) => site.php(code),
    stored: async (expression, value) => expect(await site.php(`return ${expression}`)).toEqual(value),
  };
  for (const [action, ...values] of steps) {
    try {
      await actions[action](...values);
    } catch (cause) {
      throw new Error(
        `The step ${JSON.stringify([action, ...values])} failed. The page says: ${(await text()).slice(0, 600)}`,
        { cause },
      );
    }
  }
}
