import tailwind from '@tailwindcss/vite';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { axeViolations, launchBrowser, serveEntry } from '../browser.ts';

export const LOOKS = ['default', 'mui', 'shadcn'];

/** Gives each test a new tab, and a visitor who finds controls only by their roles and names, as any look has them. */
export function setUpVisitor(handle) {
  let browser, logged;
  const named = (role, name) => visitor.page.getByRole(role, { name: new RegExp(`^${name}\\W*$`) });
  const visitor = {
    named,
    async open(look, content) {
      await visitor.page.goto(visitor.server.url);
      await visitor.page.waitForFunction(() => window.show);
      await visitor.page.evaluate((args) => window.show(...args), [look, content]);
    },
    control: (label) => visitor.page.getByLabel(new RegExp(`^${label}\\W*$`)).filter({ visible: true }),
    press: (name) => named('button', name).click(),
    see: (text) => visitor.page.getByText(text).first().waitFor(),
    async choose(label, ...options) {
      const name = new RegExp(`^${label}`);
      const select = visitor.page.getByRole('combobox', { name }).or(visitor.page.getByRole('listbox', { name }));
      if (await select.evaluate((tag) => tag.localName === 'select')) return select.selectOption(options);
      await select.click();
      for (const option of options) await named('option', option).click();
      if (options.length > 1) await visitor.page.keyboard.press('Escape');
      await visitor.page
        .locator('div[role="listbox"]:not([hidden]), ul[role="listbox"]')
        .waitFor({ state: 'detached' });
    },
    sent: () => visitor.page.evaluate(() => window.sent),
    /** Checks the page with axe. With `SHOTS` set to a folder, it also leaves a picture there. */
    async audit(name, { within, known = [] } = {}) {
      await visitor.page.mouse.move(0, 0);
      await visitor.page.waitForFunction(() =>
        document
          .getAnimations()
          .every(({ effect, playState }) => playState !== 'running' || effect.getTiming().iterations > 1),
      );
      if (process.env.SHOTS)
        await visitor.page.screenshot({ path: `${process.env.SHOTS}/${name}.png`, fullPage: true });
      expect(await axeViolations(visitor.page, within)).toEqual(known);
    },
  };

  beforeAll(async () => {
    const served = serveEntry(`${import.meta.dirname}/entry.tsx`, { handle, plugins: [tailwind()] });
    [visitor.server, browser] = await Promise.all([served, launchBrowser()]);
  });
  afterAll(async () => {
    await browser?.close();
    visitor.server?.close();
  });
  beforeEach(async () => {
    logged = [];
    visitor.page = await (await browser.newContext({ viewport: { width: 860, height: 800 } })).newPage();
    visitor.page.on('pageerror', (error) => logged.push(error.stack));
    visitor.page.on('console', (message) => {
      const isExpected = /^(?:The specified value|Failed to load resource)/.test(message.text());
      if (/error|warning/.test(message.type()) && !isExpected) logged.push(message.text());
    });
  });
  afterEach(async () => {
    await visitor.page.context().close();
    expect(logged).toEqual([]);
  });
  return visitor;
}
