import { DrupalPage } from '@render-array/drupal';
import { RenderArrayProvider } from '@render-array/react';
import { parse } from 'parse5';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startSite } from '../../../scripts/drupal/startSite.mjs';
import { attributesOf, tagsIn, textOf } from '../../../testing/drupal/controlsOf.ts';
import { createVisitor, USE_STARK } from '../../../testing/drupal/visitor.ts';

async function render({ client }, path, theme) {
  const page = await client.get(path);
  return renderToStaticMarkup(
    <RenderArrayProvider {...theme}>
      <DrupalPage client={client} path={path} page={page} />
    </RenderArrayProvider>,
  );
}

/** The props that each of these hooks is given on a page. */
async function propsOn(visitor, path, ...hooks) {
  const seen = Object.fromEntries(hooks.map((hook) => [hook, []]));
  const components = Object.fromEntries(
    hooks.map((hook) => [hook, (props) => (seen[hook].push(props), props.children)]),
  );
  await render(visitor, path, { components });
  return seen;
}

describe('the standard profile', () => {
  let site, visitor, admin;
  beforeAll(async () => {
    site = await startSite({ recipe: 'demo' });
    await site.php(`
      Drupal::service('module_installer')->install(['render_array_test']);
      $file = Drupal::service('file.repository')->writeData(file_get_contents('core/misc/druplicon.png'), 'public://drop.png');
      Drupal\\node\\Entity\\Node::load(12)->set('field_image', [['target_id' => $file->id(), 'alt' => 'A drop']])->set('field_tags', [1, 2])->save();
      Drupal\\comment\\Entity\\Comment::create(['entity_type' => 'node', 'entity_id' => 12, 'field_name' => 'comment', 'subject' => 'Nice', 'uid' => 2, 'status' => 1])->save();`);
    [visitor, admin] = [await createVisitor(site), await createVisitor(site, 'admin')];
  });
  afterAll(() => site?.stop());

  test('a suggestion’s component places the fields that it wants', async () => {
    const Teaser = ({ label, url, viewMode, content }) => (
      <section data-mode={viewMode}>
        <a href={url}>{label}</a>
        {content.body}
      </section>
    );
    const Body = ({ items }) => <blockquote>{items[0].content}</blockquote>;
    const html = await render(visitor, '/node', { components: { node__article__teaser: Teaser, field__body: Body } });
    expect(html).toContain(
      '<section data-mode="teaser"><a href="/node/12"><span>Story 12</span></a><blockquote><p>Text of story 12.</p></blockquote></section>',
    );
    expect(html).not.toContain('Submitted by');
  });

  test('a preprocess changes what Drupal’s own template shows', async () => {
    const preprocess = {
      node__12: (variables) => ({ ...variables, label: 'Twelve', content: { body: variables.content.body } }),
      node: ({ attributes }) => void (attributes.className = 'story'),
    };
    const [first] = /<article[^>]*class="story".*?Text of story 11/s.exec(
      await render(visitor, '/node', { preprocess }),
    );
    expect(first).toContain('rel="bookmark">Twelve</a>');
    expect(first).not.toMatch(/Apples|drop\.png/);
  });

  test('entities, images and navigation have their props', async () => {
    const seen = await propsOn(
      admin,
      '/node/12',
      'node',
      'field',
      'image',
      'comment',
      'user',
      'block',
      'menu',
      'breadcrumb',
      'menu_local_task',
    );
    expect(seen.node[0]).toMatchObject({
      id: '12',
      bundle: 'article',
      viewMode: 'full',
      label: 'Story 12',
      url: '/node/12',
    });
    expect(Object.keys(seen.node[0].content)).toEqual(
      expect.arrayContaining(['field_image', 'body', 'field_tags', 'comment']),
    );
    expect(seen.field.find(({ fieldName }) => fieldName === 'field_tags').items).toHaveLength(2);
    expect(seen.image[0]).toMatchObject({ alt: 'A drop', width: 88, height: 100, styleName: 'wide' });
    expect(seen.image[0].src).toMatch(new RegExp(`^${site.url}/sites/.*/styles/wide/public/drop\\.png.*itok=`));
    expect(seen.comment[0]).toMatchObject({ id: '1', title: expect.anything() });
    expect(seen.user[0]).toMatchObject({ id: '1', viewMode: 'compact' });
    expect(seen.block.map(({ pluginId }) => pluginId)).toContain('system_menu_block:main');
    expect(seen.menu.find(({ menuName }) => menuName === 'main').items).toEqual([
      { title: 'Home', url: '/', inActiveTrail: false, below: [] },
    ]);
    expect(seen.breadcrumb[0].breadcrumb).toEqual([{ text: 'Home', url: '/' }]);
    expect(seen.menu_local_task.slice(0, 2)).toMatchObject([
      { title: 'View', isActive: true },
      { title: 'Edit', url: '/node/12/edit', isActive: false },
    ]);
  });

  test('views, pagers, terms and actions have theirs', async () => {
    const front = await propsOn(visitor, '/node', 'views_view__frontpage', 'views_view_unformatted', 'pager');
    expect(front.views_view__frontpage[0]).toMatchObject({
      id: 'frontpage',
      displayId: 'page_1',
      pager: expect.anything(),
    });
    expect(front.views_view_unformatted[0].rows).toHaveLength(10);
    expect(front.pager[0]).toMatchObject({
      pages: [{ text: '1', isCurrent: true }, { attributes: { href: '/node?page=1' } }],
      next: { text: 'Next ›' },
    });
    expect((await propsOn(visitor, '/taxonomy/term/1', 'taxonomy_term')).taxonomy_term[0]).toMatchObject({
      name: 'Apples',
      bundle: 'tags',
    });
    expect((await propsOn(admin, '/admin/content', 'menu_local_action')).menu_local_action[0]).toMatchObject({
      title: 'Add content',
      url: '/node/add',
    });
  });

  test('a component goes by its id, and a module’s hook by its name', async () => {
    const onDiagnostic = () => {};
    expect(await render(visitor, '/test/content', { onDiagnostic })).toMatch(
      /<section class="card"><h2>Pears<\/h2>\s*<p>In <em>season/,
    );
    const components = {
      'render_array_test:card': ({ heading, tags, body }) => <figure title={`${heading}: ${tags}`}>{body}</figure>,
      render_array_test_quote: ({ quote, author }) => <q title={author}>{quote}</q>,
    };
    const html = await render(visitor, '/test/content', { components, onDiagnostic });
    expect(html).toContain('<figure title="Pears: ripe,green"><p>In <em>season</em>.</p></figure>');
    expect(html).toContain('<q title="Anon">Less is more.</q>');
  });

  test('a node’s preview has its way back', async () => {
    const form = await admin.client.get('/node/3/edit');
    const token = form.content.node_article_edit_form.form_token['#attributes'].value;
    const fields = {
      form_id: 'node_article_edit_form',
      form_token: token,
      'title[0][value]': 'Draft',
      changed: '9999999999',
      op: 'Preview',
    };
    const { redirect } = await admin.client.post('/node/3/edit', new URLSearchParams(fields));
    expect(await render(admin, redirect)).toMatch(/Back to content editing.*Draft/s);
  });
});

describe('Umami, in a subdirectory', () => {
  let site, visitor;
  beforeAll(async () => {
    site = await startSite({ recipe: 'umami', base: '/cms' });
    await site.php(USE_STARK);
    visitor = await createVisitor(site);
  });
  afterAll(() => site?.stop());

  /** Drupal prints the title in a block, and Stark has none here. */
  const UNTITLED = { components: { page_title: () => null } };
  const wordsOf = (node) => textOf(node).replace(/\s+/g, '');
  const linksOf = (node) => [...tagsIn(node)].flatMap((tag) => (tag.tagName === 'a' && attributesOf(tag).href) || []);
  const find = (html, name) =>
    [...tagsIn(parse(html))].find((tag) => attributesOf(tag).class?.split(' ').includes(name));

  test(
    'each page that links lead to has every word and link of Drupal’s, in both languages',
    { timeout: 900_000 },
    async () => {
      const paths = new Set(['/en', '/es', '/en/articles', '/es/articles', '/en/recipes', '/es/recipes']);
      for (const path of paths) {
        const [response, html] = await Promise.all([visitor.fetch(path), render(visitor, path, UNTITLED)]);
        if (response.status !== 200) continue;
        const [theirs, ours] = [find(await response.text(), 'layout-content'), find(html, 'drupal-page')];
        const links = linksOf(theirs).map((href) =>
          href.startsWith('?') ? path.split('?')[0] + href : href.replace(site.url, '').replace(/^\/cms/, ''),
        );
        expect(wordsOf(ours), path).toBe(wordsOf(theirs));
        expect(linksOf(ours), path).toEqual(links);
        expect(attributesOf(ours).lang).toBe(path.slice(1, 3));
        for (const link of links) if (/^\/e[ns]\/(?!.*feed)/.test(link)) paths.add(link.split('#')[0]);
      }
      console.info(`${paths.size} pages of Umami agree.`);
      expect(paths.size).toBeGreaterThan(60);
    },
  );

  test('layouts and media have their props, and the head names the translations', async () => {
    const seen = await propsOn(visitor, '/es/node/1', 'layout', 'media');
    expect(seen.layout.map(({ layoutId, content }) => [layoutId, Object.keys(content)])).toContainEqual([
      'layout_onecol',
      ['content'],
    ]);
    expect(seen.media[0]).toMatchObject({ bundle: 'image', content: { field_media_image: expect.anything() } });
    const { head, language } = await visitor.client.get('/es/node/1');
    expect(language.code).toBe('es');
    expect(head.links.flatMap(({ hreflang }) => hreflang ?? [])).toEqual(['en', 'es']);
  });
});
