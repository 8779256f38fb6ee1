import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { startSite } from '../../../../scripts/drupal/startSite.mjs';
import { launchBrowser, serveEntry } from '../../../../testing/browser.ts';
import { forward } from '../../../../testing/drupal/forward.ts';
import { logIn, runJourney } from '../../../../testing/drupal/runJourney.ts';

/**
 * Gives each test of a file a site as it was after `prepare`, and a new tab that holds only `<DrupalPage>`. A test may
 * set `intercept(request, response)` to answer in the site's place. Unless it sets `mayFail`, nothing may be logged.
 */
export function setUpLiveSite({ prepare, ...options } = {}) {
  const live = {
    /** `makeProps` runs in the page. */
    async open(path, makeProps = () => ({})) {
      await live.page.goto(live.app.url);
      await live.page.waitForFunction(() => window.show);
      await live.page.evaluate(`show(${JSON.stringify(path)}, (${makeProps})())`);
      await live.page.locator('.drupal-page[aria-busy="false"]').waitFor({ state: 'attached' });
    },
    logIn: (name) => logIn(live.page.context(), `${live.app.url}/drupal`, name),
    run: (...steps) => runJourney(steps, live),
    diagnostics: () => live.page.evaluate(() => window.diagnostics ?? []),
  };

  beforeAll(async () => {
    const handle = async (request, response) => {
      if (request.url.startsWith('/drupal/'))
        live.requests.push(`${request.method} ${request.url.slice('/drupal'.length)}`);
      return (await live.intercept?.(request, response)) || forward(request, response, live.site);
    };
    const entry = `${import.meta.dirname}/entry.tsx`;
    [live.site, live.app, live.browser] = await Promise.all([
      startSite(options),
      serveEntry(entry, { handle }),
      launchBrowser(),
    ]);
    if (prepare) await live.site.php(prepare);
    await live.site.save();
  });
  afterAll(async () => {
    await live.browser?.close();
    live.app?.close();
    live.site?.stop();
  });

  beforeEach(async () => {
    await live.site.reset();
    Object.assign(live, {
      page: await (await live.browser.newContext()).newPage(),
      intercept: undefined,
      mayFail: false,
      requests: [],
      logged: [],
    });
    live.page.on('pageerror', (error) => live.logged.push(error.stack));
    live.page.on('console', (message) => {
      if (/error|warning/.test(message.type()) && !message.text().startsWith('Failed to load resource'))
        live.logged.push(message.text());
    });
  });
  afterEach(async () => {
    const problems = [...live.logged, ...(live.mayFail ? [] : await live.diagnostics())];
    await live.page.context().close();
    expect(problems).toEqual([]);
  });
  return live;
}
