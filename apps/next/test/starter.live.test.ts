import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { NEXT, STARTER, startStarter } from '../../../scripts/startStarter.mjs';
import { launchBrowser } from '../../../testing/browser.ts';
import { journeys, logIn, runJourney } from '../../../testing/drupal/runJourney.ts';
import { run } from '../../../testing/packages/run.ts';

/** What Drupal's own pages cannot do without JavaScript either. */
const NEED_SCRIPT = [
  'article-with-image-and-tags',
  'autocomplete',
  'machine-name',
  'dependent-selects',
  'ajax-commands',
];

let browser, app, page, logged;

beforeAll(async () => {
  await run(STARTER, 'node', NEXT, 'build');
  browser = await launchBrowser();
});
afterAll(() => browser?.close());
afterEach(async () => {
  await page?.context().close();
  page = undefined;
  expect(logged ?? []).toEqual([]);
});

/** Opens a tab, and gives the function that takes steps in it. */
async function visit({ as, javaScriptEnabled = true } = {}) {
  [page, logged] = [await (await browser.newContext({ javaScriptEnabled })).newPage(), []];
  page.on('pageerror', (error) => logged.push(error.message));
  if (as) await logIn(page.context(), `${app.url}/drupal`, as);
  async function open(path) {
    await page.goto(app.url + path);
    const isHydrated = () =>
      Object.keys(document.querySelector('.drupal-page')).some((key) => key.startsWith('__react'));
    if (javaScriptEnabled) await page.waitForFunction(isHydrated);
  }
  return (...steps) => runJourney(steps, { page, site: app.site, open });
}

const get = (path, init) => fetch(app.url + path, { redirect: 'manual', ...init });
const cacheOf = async (path) => (await get(path)).headers.get('x-render-array-cache');
const textOf = async (path, init) => (await get(path, init)).text();
const shot = (name) => process.env.SHOTS && page.screenshot({ path: `${process.env.SHOTS}/${name}.png` });

describe('in front of the standard profile', () => {
  beforeAll(async () => {
    app = await startStarter();
  });
  afterAll(() => app?.stop());
  beforeEach(async () => {
    await app.site.reset();
    await app.site.php("Drupal\\Core\\Cache\\Cache::invalidateTags(['http_response'])");
  });

  test.each(journeys)('%s', async (_name, { as, steps }) => (await visit({ as }))(...steps));

  test.each(journeys.filter(([name]) => !NEED_SCRIPT.includes(name)))(
    '%s, without JavaScript',
    async (_name, { as, steps }) => (await visit({ as, javaScriptEnabled: false }))(...steps),
  );

  test('an image is uploaded without JavaScript', async () => {
    const take = await visit({ as: 'admin', javaScriptEnabled: false });
    await take(
      ['open', '/node/add/article'],
      ['fill', 'title[0][value]', 'Plain'],
      ['upload', 'files[field_image_0]', 'tree.png'],
      ['press', 'Upload'],
    );
    await take(['fill', 'field_image[0][alt]', 'A tree'], ['press', 'Save'], ['see', 'has been created']);
    expect(await page.getByAltText('A tree').evaluate((image) => image.decode().then(() => image.naturalWidth))).toBe(
      1,
    );
  });

  test('links go through the router, a preview has a way back, and logging out works', async () => {
    const take = await visit({ as: 'admin' });
    await take(['open', '/node']);
    await shot('starter');
    await page.evaluate(() => (window.isSameDocument = true));
    await take(
      ['click', 'Story 12'],
      ['see', 'Add new comment'],
      ['click', 'Edit'],
      ['fill', 'title[0][value]', 'Twelve'],
      ['press', 'Preview'],
    );
    await take(
      ['see', 'Back to content editing'],
      ['see', 'Twelve'],
      ['click', 'Back to content editing'],
      ['value', 'title[0][value]', 'Twelve'],
    );
    await take(['click', 'Log out'], ['see', 'Log in'], ['miss', 'My account']);
    expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
  });

  test('statuses, redirects, the head and feeds are real, and never name the backend', async () => {
    const statuses = await Promise.all(
      ['/node/1', '/node/13', '/no/such/page', '/user', '/rss.xml'].map(async (path) => (await get(path)).status),
    );
    expect(statuses).toEqual([200, 403, 404, 302, 200]);
    expect(new URL((await get('/user')).headers.get('location'), app.url).href).toBe(`${app.url}/user/login`);
    const html = await textOf('/node/1');
    expect(html.split('</head>')[0]).toContain('<title>Story 1 | Drupal</title>');
    expect(await textOf('/no/such/page')).toContain('<title>Page not found | Drupal</title>');
    expect(html).toContain(`<link rel="canonical" href="${app.url}/node/1"/>`);
    for (const text of [html, await textOf('/node'), await textOf('/rss.xml')])
      expect(text).not.toContain(new URL(app.site.url).host);
  });

  test('saving a node renews its page and the front page, and leaves another cached', async () => {
    const paths = ['/node/12', '/node', '/node/1'];
    for (const path of paths) expect([await cacheOf(path), await cacheOf(path)]).toEqual(['MISS', 'HIT']);
    await (
      await visit({ as: 'admin' })
    )(
      ['open', '/node/12/edit'],
      ['fill', 'title[0][value]', 'Renamed'],
      ['press', 'Save'],
      ['see', 'has been updated'],
    );
    for (const path of paths.slice(0, 2)) await expect.poll(() => textOf(path)).toContain('Renamed');
    expect(await cacheOf('/node/1')).toBe('HIT');
    expect((await get('/api/revalidate', { method: 'POST', body: '{"version":1,"tags":["node:1"]}' })).status).toBe(
      401,
    );
  });

  test('two visitors never see each other’s page', async () => {
    const take = await visit({ as: 'admin' });
    await take(['open', '/node/13'], ['see', 'Unpublished plan'], ['open', '/node/1'], ['see', 'My account']);
    expect(await textOf('/node/13')).not.toContain('Unpublished plan');
    expect(await textOf('/node/1')).not.toContain('My account');
    await take(['open', '/node/1'], ['see', 'My account']);
  });

  test('Drupal knows each visitor’s address, and another site cannot post', async () => {
    const body = new URLSearchParams({ name: 'member', pass: 'wrong', form_id: 'user_login_form' });
    await get('/user/login', { method: 'POST', body, headers: { 'x-forwarded-for': '203.0.113.5' } });
    expect(
      (await get('/user/login', { method: 'POST', body, headers: { origin: 'https://other.example' } })).status,
    ).toBe(403);
    expect(
      await app.site.php("return Drupal::database()->query('SELECT identifier FROM {flood}')->fetchCol()"),
    ).toEqual(['203.0.113.5', '2-203.0.113.5']);
  });

  test('a private file is served to those who may see it', async () => {
    await app.site.php(`
      $file = Drupal::service('file.repository')->writeData(file_get_contents('core/misc/druplicon.png'), 'private://drop.png');
      Drupal\\node\\Entity\\Node::load(1)->set('field_image', [['target_id' => $file->id(), 'alt' => 'A drop']])->setUnpublished()->save();`);
    await (
      await visit({ as: 'admin' })
    )(['open', '/node/1']);
    const image = page.getByAltText('A drop');
    expect(await image.evaluate((tag) => tag.decode().then(() => tag.naturalWidth))).toBe(88);
    expect((await fetch(new URL(await image.getAttribute('src'), app.url))).status).toBe(403);
  });

  test('maintenance is a 503 with the site’s message, which is not kept', async () => {
    await app.site.php("Drupal::state()->set('system.maintenance_mode', TRUE)");
    const response = await get('/node/2');
    expect([response.status, await response.text()]).toEqual([
      503,
      expect.stringContaining('Drupal is currently under maintenance'),
    ]);
    await app.site.php("Drupal::state()->set('system.maintenance_mode', FALSE)");
    expect((await get('/node/2')).status).toBe(200);
  });

  test('the rich editor leaves untouched text as it was, and refuses what it would damage', async () => {
    const text = '<p>One  <strong>two</strong></p>\r\n\r\n<ul><li>three</li></ul>';
    await app.site.php(`
      Drupal\\node\\Entity\\Node::load(1)->set('body', ['value' => "${text}", 'format' => 'basic_html'])->save();
      Drupal\\node\\Entity\\Node::load(2)->set('body', ['value' => '<dl><dt>A</dt></dl>', 'format' => 'basic_html'])->save();`);
    const [take, body] = [await visit({ as: 'admin' }), 'Drupal\\node\\Entity\\Node::load(1)->body->value'];
    const editor = page.getByRole('textbox', { name: 'Formatted text' });
    await take(['open', '/node/1/edit'], ['press', 'Use the rich editor']);
    await editor.click();
    await shot('editor');
    await take(
      ['press', 'Save'],
      ['see', 'has been updated'],
      ['stored', body, text],
      ['open', '/node/1/edit'],
      ['press', 'Use the rich editor'],
    );
    await editor.press('ControlOrMeta+Home');
    await editor.pressSequentially('Now: ');
    await take(
      ['press', 'Save'],
      ['see', 'Now: One two'],
      ['open', '/node/2/edit'],
      ['press', 'Use the rich editor'],
      ['see', 'would lose <dl>, <dt>'],
    );
  });
});

describe('in front of Umami, in a subdirectory', () => {
  beforeAll(async () => {
    app = await startStarter({ recipe: 'umami', base: '/cms' });
  });
  afterAll(() => app?.stop());

  test('both languages can be browsed, with their pictures, and logged in to', async () => {
    const take = await visit();
    await take(['open', '/es/recipes'], ['see', 'Crema catalana']);
    expect(await page.locator('html').getAttribute('lang')).toBe('es');
    expect(
      await page
        .locator('article img')
        .first()
        .evaluate((image) => image.decode().then(() => image.naturalWidth)),
    ).toBeGreaterThan(0);
    await shot('umami');
    await page.locator('article a').first().click();
    await page.waitForURL(`${app.url}/es/recipes/*`);
    await take(['see', 'costillas de cerdo']);
    expect(await page.locator('link[hreflang="en"]').getAttribute('href')).toMatch(
      new RegExp(`^${app.url}/en/recipes/`),
    );
    await take(
      ['open', '/en/user/login?destination=/cms/en/admin/content'],
      ['fill', 'name', 'admin'],
      ['fill', 'pass', 'admin'],
      ['press', 'Log in'],
      ['see', 'Published status'],
    );
    expect(new URL(page.url()).pathname).toBe('/en/admin/content');
  });
});
