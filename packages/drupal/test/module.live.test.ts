import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { startSite } from '../../../scripts/drupal/startSite.mjs';
import { createVisitor } from '../../../testing/drupal/visitor.ts';

const FORMAT = '_wrapper_format=render_array';
const MARKER = /ra[0-9a-f]{24}/;

let site;
beforeAll(async () => {
  site = await startSite();
  await site.php(`
    Drupal::service('module_installer')->install(['render_array_test']);
    Drupal::configFactory()->getEditable('system.performance')->set('cache.page.max_age', 60)->save();`);
  await site.save();
});
beforeEach(() => site.reset());
afterAll(() => site?.stop());

function* nodesIn(array) {
  for (const [key, child] of Object.entries(array)) {
    if (key.startsWith('#')) continue;
    yield child;
    yield* nodesIn(child);
  }
}
const valueIn = (page, name) =>
  [...nodesIn(page.content)].find((node) => node['#attributes']?.name === name)?.['#attributes'].value;
const post = (fields) => new URLSearchParams(fields);

describe('a reply', () => {
  test('folds a field’s hooks into one node, under its #array_parents', async () => {
    const page = await (await createVisitor(site, 'admin')).client.get('/node/add/article');
    expect(page).toMatchObject({
      version: 1,
      status: 200,
      title: 'Create Article',
      language: { code: 'en', direction: 'ltr' },
    });
    expect(page.content.node_article_form.title['title/widget/0/value']).toMatchObject({
      '#type': 'textfield',
      '#theme': 'input__textfield',
      '#theme_wrappers': ['form_element'],
      '#title': 'Title',
      '#required': true,
      '#attributes': { type: 'text', name: 'title[0][value]', value: '' },
    });
  });

  test.each(['/test/secrets', '/test/late-form', '/test/content'])(
    'of %s holds nothing that the HTML lacks',
    async (path) => {
      const visitor = await createVisitor(site);
      const text = await (await visitor.fetch(`${path}?${FORMAT}`)).text();
      expect(JSON.parse(text).status).toBe(200);
      expect(text).toMatch(/Password|Pears/);
      expect(text).not.toContain('SECRET');
      expect(text).not.toMatch(MARKER);
    },
  );

  test('leaves out a field that access denies, and its name', async () => {
    await site.php(`
      Drupal::service('entity_display.repository')->getViewDisplay('node', 'page')->setComponent('field_steps')->save();
      Drupal\\node\\Entity\\Node::load(13)->setPublished()->set('field_steps', ['Whisk'])->save();`);
    const asked = async (name) => JSON.stringify(await (await createVisitor(site, name)).client.get('/node/13'));
    expect(await asked('member')).toContain('Whisk');
    expect(await asked()).toContain('Unpublished plan');
    expect(await asked()).not.toMatch(/Whisk|field_steps"/);
  });

  test('takes content that looks like a marker for a comment', async () => {
    const forged = `<!--ra${'0'.repeat(24)}({"hook":"input","properties":{}}\n name="forged"--><!--ra${'0'.repeat(24)})-->`;
    await site.php(
      `Drupal\\node\\Entity\\Node::load(1)->set('body', ['value' => '${forged}', 'format' => 'full_html'])->save()`,
    );
    const page = await (await createVisitor(site)).client.get('/node/1');
    expect([...nodesIn(page.content)].filter((node) => node['#theme'] === 'input')).toEqual([]);
    expect(JSON.stringify(page)).toContain('forged');
  });

  test('has the format in none of its links, and in no redirect', async () => {
    const { client } = await createVisitor(site, 'admin');
    for (const path of ['/admin/content?order=title&sort=asc', '/node', '/no/such/page']) {
      expect(JSON.stringify(await client.get(path))).not.toContain('=render_array');
    }
    const saved = await (
      await createVisitor(site)
    ).client.post('/test/secrets?a=1', post({ form_id: 'render_array_test_secrets', op: 'Save' }));
    expect(saved).toMatchObject({ status: 303, redirect: '/test/secrets?a=1' });
  });

  test('prints a group’s error once, and keeps as messages only those that no field shows', async () => {
    const { client } = await createVisitor(site);
    const page = await client.post(
      '/test/widgets',
      post({ form_id: 'render_array_test_widgets', name: 'wrong', op: 'Save' }),
    );
    expect(
      [...nodesIn(page.content)].filter((node) => node['#errors']).map((node) => [node['#name'], node['#errors']]),
    ).toEqual([['extras', 'No extras today.']]);
    expect(page.messages).toEqual([{ type: 'error', markup: 'The kitchen is closed.' }]);
  });

  test('has the head as data', async () => {
    const { head } = await (await createVisitor(site)).client.get('/node/1');
    expect(head.title).toBe('Story 1 | Drupal');
    expect(head.links).toContainEqual({ rel: 'canonical', href: `${site.url}/node/1` });
  });

  test('is refused for a post that has arrived before', async () => {
    const visitor = await createVisitor(site);
    const body = post({ form_id: 'render_array_test_widgets', op: 'Save', _render_array_post: '1-2-3-4' });
    const send = () => visitor.fetch(`/test/widgets?${FORMAT}`, { method: 'POST', body });
    expect([(await send()).status, (await send()).status]).toEqual([200, 409]);
    expect(await site.php("return Drupal::state()->get('posts')")).toHaveLength(1);
  });
});

describe('caches', () => {
  const twice = async (visitor, header) => {
    const ask = async () => (await visitor.fetch(`/node/1?${FORMAT}`)).headers.get(header);
    return [await ask(), await ask()];
  };

  test('the page cache serves visitors, and an edit ends its entry', async () => {
    const visitor = await createVisitor(site);
    expect(await twice(visitor, 'x-drupal-cache')).toEqual(['MISS', 'HIT']);
    expect((await visitor.client.get('/node/1')).cache).toMatchObject({
      isPublic: true,
      tags: expect.arrayContaining(['node:1']),
    });
    await site.php("Drupal\\node\\Entity\\Node::load(1)->setTitle('Renamed')->save()");
    expect((await visitor.client.get('/node/1')).title).toBe('Renamed');
  });

  test('the dynamic page cache serves users, each with a token of their own', async () => {
    const [first, second] = [await createVisitor(site, 'member'), await createVisitor(site, 'member')];
    expect(await twice(first, 'x-drupal-dynamic-cache')).toEqual(['MISS', 'HIT']);
    const pages = [await first.client.get('/node/1'), await second.client.get('/node/1')];
    expect(pages.map(({ cache }) => cache.isPublic)).toEqual([false, false]);
    expect(valueIn(pages[0], 'form_token')).toMatch(/^[\w-]{43}$/);
    expect(valueIn(pages[0], 'form_token')).not.toBe(valueIn(pages[1], 'form_token'));
  });

  test('a message shows once, to the one it is for', async () => {
    const [{ client }, other] = [await createVisitor(site), await createVisitor(site)];
    await client.post('/test/secrets', post({ form_id: 'render_array_test_secrets', op: 'Save' }));
    expect((await other.client.get('/node/1')).messages).toEqual([]);
    expect(await client.get('/node/1')).toMatchObject({ messages: [{ markup: 'Noted.' }], cache: { isPublic: false } });
    expect((await client.get('/node/1')).messages).toEqual([]);
  });
});

describe('the rest of the site', () => {
  const htmlOf = async (path) =>
    (await (await (await createVisitor(site)).fetch(path)).text()).replace(
      /form-[\w-]{30,}|[0-9a-f]{64}|\?t[\w]+/g,
      '',
    );

  test('has no markers in its HTML, even with the module’s theme as its own', async () => {
    await site.php(
      "Drupal::configFactory()->getEditable('system.theme')->set('default', 'render_array_theme')->save()",
    );
    const member = await createVisitor(site, 'member');
    for (const path of ['/node/1', '/node']) {
      await member.client.get(path);
      const html = await (await member.fetch(path)).text();
      expect(html).toContain('Story');
      expect(html).not.toMatch(MARKER);
      expect(JSON.stringify(await member.client.get(path))).toContain('node__article');
    }
  });

  test.each(['/test/secrets', '/test/late-form'])('stores plain HTML from a submit handler of %s', async (path) => {
    await (
      await createVisitor(site)
    ).client.post(path, post({ form_id: 'render_array_test_secrets', note: 'Hello', op: 'Save' }));
    expect(await site.php("return Drupal::state()->get('rendered')")).toBe('<div>Hello</div>');
  });

  test('sends the mail that its own page sends', async () => {
    const fields = { form_id: 'contact_message_help_form', name: 'Zoë', mail: 'zoe@example.com', op: 'Send message' };
    const body = post({ ...fields, 'subject[0][value]': 'Tea', 'message[0][value]': 'One\r\nTwo' });
    await (await createVisitor(site)).fetch('/contact/help', { method: 'POST', body });
    await (await createVisitor(site)).client.post('/contact/help', body);
    const [theirs, ours] = await site.php(
      "return array_column(Drupal::state()->get('system.test_mail_collector'), 'body')",
    );
    expect(theirs).toContain('Two');
    expect(ours).toBe(theirs);
  });

  test('is the same without the module, which leaves nothing behind', async () => {
    const configuration =
      "return array_values(preg_grep('/render_array(?!_test)/', Drupal::configFactory()->listAll()))";
    await site.php(
      `Drupal\\Core\\Recipe\\RecipeRunner::processRecipe(Drupal\\Core\\Recipe\\Recipe::createFromDirectory('modules/render_array/recipes/navigation'))`,
    );
    expect(await site.php(configuration)).toContain('block.block.render_array_theme_main_menu');
    await (await createVisitor(site)).client.get('/node/1');
    const before = await htmlOf('/node/1');

    await site.php("Drupal::service('module_installer')->uninstall(['render_array'])");
    expect(await site.php(configuration)).toEqual([]);
    expect(await site.php("return Drupal::config('core.extension')->get('theme')")).not.toHaveProperty(
      'render_array_theme',
    );
    const body = (html) => /<body.*<\/main>/s.exec(html)[0];
    expect(body(await htmlOf('/node/1'))).toBe(body(before));
    await expect((await createVisitor(site)).client.get('/node/1')).rejects.toThrow(
      /Drupal answered in its own format. Is the module render_array enabled/,
    );
  });
});
