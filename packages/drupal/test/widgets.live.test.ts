import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { axeViolations } from '../../../testing/browser.ts';
import { fileNamed } from '../../../testing/drupal/runJourney.ts';
import { setUpLiveSite } from './support/setUpLiveSite.ts';

const live = setUpLiveSite({
  prepare: `
    Drupal::service('module_installer')->install(['render_array_test', 'media_library']);
    $field = ['entity_type' => 'node', 'field_name' => 'field_media'];
    Drupal\\field\\Entity\\FieldStorageConfig::create($field + ['type' => 'entity_reference', 'cardinality' => 3, 'settings' => ['target_type' => 'media']])->save();
    $bundles = ['handler_settings' => ['target_bundles' => ['image' => 'image', 'document' => 'document']]];
    Drupal\\field\\Entity\\FieldConfig::create($field + ['bundle' => 'page', 'label' => 'Media', 'settings' => $bundles])->save();
    Drupal::service('entity_display.repository')->getFormDisplay('node', 'page')->setComponent('field_media', ['type' => 'media_library_widget'])->save();
    $view = Drupal\\views\\Entity\\View::load('content');
    $view->getDisplay('default')['display_options']['use_ajax'] = TRUE;
    $view->getDisplay('default')['display_options']['pager']['options']['items_per_page'] = 5;
    $view->save();`,
});
const shot = (name) =>
  process.env.SHOTS && live.page.screenshot({ path: `${process.env.SHOTS}/${name}.png`, fullPage: true });
const lastPost = async () => (await live.site.php("return Drupal::state()->get('posts')")).at(-1);
const focused = () => live.page.evaluate(() => document.activeElement.name ?? document.activeElement.className);

test('#states show and require fields and rows, and the browser’s checks come before a post', async () => {
  await live.run(
    ['open', '/test/widgets'],
    ['miss', 'Reason'],
    ['miss', 'Small print'],
    ['check', 'agree'],
    ['see', 'Small print'],
  );
  expect(await live.page.locator('label:has([name="agree"])').innerText()).toContain('I agree');
  await live.run(['press', 'Save'], ['invalid', 'reason']);
  expect(live.requests.filter((request) => request.startsWith('POST'))).toEqual([]);
  await live.run(
    ['fill', 'reason', 'Because'],
    ['check', 'size', '1'],
    ['check', 'extras[cake]'],
    ['select', 'days[]', ['1', '2']],
  );
  await live.run(['fill', 'check', '7'], ['press', 'Save'], ['see', 'Saved.']);
  expect(await lastPost()).toMatchObject({
    agree: '1',
    reason: 'Because',
    size: '1',
    extras: { cake: 'cake' },
    days: ['2', '1'],
    check: '7',
    op: 'Save',
  });
});

test('Drupal’s errors get the summary and focus, and go as they are put right', async () => {
  await live.run(
    ['open', '/test/widgets'],
    ['fill', 'name', 'wrong'],
    ['press', 'Save'],
    ['see', 'The kitchen is closed.'],
  );
  await live.run(['invalid', 'extras[tea]'], ['invalid', 'extras[cake]']);
  expect(await live.page.locator('.form-error-summary').innerText()).toContain('No extras today.');
  expect(await live.page.getByText('No extras today.').count()).toBe(2);
  await expect.poll(focused).toMatch(/extras|form-error-summary/);
  expect(await axeViolations(live.page)).toEqual([]);
  await shot('errors');
  await live.run(['check', 'extras[tea]'], ['miss', 'No extras today.']);
  expect(await live.page.locator('[aria-invalid="true"]').count()).toBe(0);
});

test('overrides, preprocess, suggestions and useField reach each control', async () => {
  await live.open('/test/widgets', () => {
    const { h, useField } = window;
    const choose = (value) =>
      function Choose() {
        const field = useField();
        return h(
          'button',
          { type: 'button', onClick: () => field.setValue(value) },
          `${field.name} ${JSON.stringify(field.value)}`,
        );
      };
    return {
      theme: {
        components: {
          radios: choose('2'),
          checkboxes: choose(['tea']),
          input__named: choose('Ada'),
          select: choose(['1']),
        },
        suggestions: { input: (list, { element }) => void (element['#name'] === 'name' && list.push('input__named')) },
        preprocess: { input__submit: ({ attributes }) => void (attributes.className = 'mine') },
      },
    };
  });
  await live.run(
    ['press', 'size null'],
    ['press', 'extras {}'],
    ['press', 'name ""'],
    ['press', 'days[] []'],
    ['see', 'size "2"'],
  );
  await live.page.locator('.mine[value="Save"]').click();
  await live.run(['see', 'Saved.']);
  expect(await lastPost()).toMatchObject({ name: 'Ada', size: '2', extras: { tea: 'tea' }, days: ['1'] });
});

test('commands change the page around a field without mounting it again', async () => {
  await live.open('/test/widgets', () => ({ commands: { mine: ({ data }) => (window.got = data) } }));
  await live.run(['fill', 'name', 'Ada']);
  const field = await live.page.locator('[name="name"]').elementHandle();
  await live.run(
    ['press', 'Call'],
    ['see', 'Added before'],
    ['miss', 'Days'],
    ['value', 'code', 'AB'],
    ['see', 'Called.'],
    ['see', 'All done.'],
  );
  expect(await field.evaluate((input) => [input.isConnected, input.value, window.got])).toEqual([
    true,
    'Ada',
    'Some data',
  ]);
  expect(await focused()).toBe('code');

  live.mayFail = true;
  await live.run(['open', '/test/widgets'], ['press', 'Call'], ['see', 'Called.']);
  expect(await live.diagnostics()).toEqual([expect.stringContaining('The Ajax command "mine" is not known')]);
});

test('a form that Drupal printed early is a form all the same, and a form’s own file is saved', async () => {
  await live.run(['open', '/test/early-form'], ['fill', 'note', 'Hello'], ['press', 'Save'], ['see', 'Noted.']);
  await live.run(['open', '/test/widgets'], ['fill', 'name', 'Ada']);
  const [download] = await Promise.all([live.page.waitForEvent('download'), live.run(['press', 'Export'])]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual(['names.csv', 'Ada']);
  await live.run(['value', 'name', 'Ada']);
});

test('removing the first of three rows leaves the other two, and the keyboard moves them', async () => {
  await live.logIn('admin');
  await live.run(
    ['open', '/node/add/page'],
    ['fill', 'field_steps[0][value]', 'a'],
    ['press', 'Add another item'],
    ['fill', 'field_steps[1][value]', 'b'],
  );
  await live.run(['press', 'Add another item'], ['fill', 'field_steps[2][value]', 'c'], ['press', 'Remove']);
  await live.run(['value', 'field_steps[0][value]', 'b'], ['value', 'field_steps[1][value]', 'c']);
  await live.page
    .getByRole('button', { name: /Move this row/ })
    .first()
    .press('ArrowDown');
  await live.run(['see', 'Row 2 of 2.']);
  expect(await focused()).toBe('tabledrag-handle');
  await shot('page-form');
  await live.run(['fill', 'title[0][value]', 'Rows'], ['press', 'Save'], ['see', 'has been created']);
  await live.run([
    'stored',
    "array_column(Drupal\\node\\Entity\\Node::load(14)->field_steps->getValue(), 'value')",
    ['c', 'b'],
  ]);
});

test('terms are dragged into an order and a hierarchy', async () => {
  await live.logIn('admin');
  await live.open('/admin/structure/taxonomy/manage/tags/overview');
  const row = (name) => live.page.getByRole('row', { name });
  const handle = (name) => row(name).getByRole('button', { name: /Move this row/ });
  await handle('Plums').dragTo(row('Apples'), { targetPosition: { x: 20, y: 3 } });
  await live.run(['see', 'Row 1 of 3.']);
  await handle('Pears').press('ArrowRight');
  await live.run(['see', 'Level 2. Row 3 of 3.']);
  await shot('terms');
  await live.run(['press', 'Save'], ['see', 'have been saved']);
  const tree =
    "array_map(fn ($term) => [$term->name, $term->depth], Drupal::entityTypeManager()->getStorage('taxonomy_term')->loadTree('tags'))";
  await live.run([
    'stored',
    tree,
    [
      ['Plums', 0],
      ['Apples', 0],
      ['Pears', 1],
    ],
  ]);
});

test('vertical tabs open at an error, and an upload shows its progress', async () => {
  await live.logIn('admin');
  await live.run(['open', '/node/add/article'], ['fill', 'title[0][value]', 'Tabs']);
  let release;
  live.intercept = async (request) =>
    void (request.method === 'POST' && (await new Promise((resolve) => (release = resolve))));
  await live.run(['upload', 'files[field_image_0]', 'tree.png']);
  await live.page.locator('.ajax-progress progress').waitFor();
  await expect.poll(() => release).toBeDefined();
  live.intercept = release();
  await live.run(['fill', 'field_image[0][alt]', 'A tree']);

  await live.page.getByRole('tab', { name: 'URL alias' }).click();
  await live.run(['fill', 'path[0][alias]', 'no-slash']);
  await live.page.getByRole('tab', { name: 'Promotion options' }).click();
  await live.run(['press', 'Save'], ['invalid', 'path[0][alias]']);
  await live.page.locator('[name="path[0][alias]"]').waitFor();
  // That heading is in Drupal's own template of a text format's tips.
  expect(await axeViolations(live.page)).toEqual(['heading-order: <h4>Basic HTML</h4>']);
  await shot('article-form');
});

test('a view’s own Ajax filters, pages and sorts it; its table has select-all and dropbuttons', async () => {
  await live.logIn('admin');
  await live.run(
    ['open', '/admin/content'],
    ['fill', 'title', 'Story 1'],
    ['press', 'Filter'],
    ['miss', 'Story 9'],
    ['see', 'Story 10'],
  );
  await live.run(['fill', 'title', 'Story'], ['press', 'Filter'], ['see', 'Next']);
  await live.page.getByRole('link', { name: 'Title' }).click();
  await live.run(['miss', 'Story 9'], ['see', 'Story 2']);
  await live.run(['click', 'Next ›'], ['see', 'Story 7'], ['miss', 'Story 2']);
  expect(live.requests.filter((request) => request.includes('/views/ajax'))).toHaveLength(4);

  await live.page.getByRole('button', { name: 'More actions' }).first().click();
  await shot('content');
  await live.page
    .getByRole('link', { name: /^Delete/ })
    .first()
    .click();
  await live.page.getByRole('dialog').waitFor();
  await shot('dialog');
  await live.run(
    ['see', 'This action cannot be undone'],
    ['click', 'Cancel'],
    ['miss', 'This action cannot be undone'],
  );

  await live.page.getByRole('checkbox', { name: 'Select all rows' }).check();
  await live.run(
    ['select', 'action', 'node_unpublish_action'],
    ['press', 'Apply to selected items'],
    ['see', 'was applied to 5 items'],
  );
});

test('the media library uploads, keeps a choice across its tabs, and inserts it', async () => {
  await live.logIn('admin');
  await live.run(['open', '/node/add/page'], ['fill', 'title[0][value]', 'Album'], ['press', 'Add media']);
  const dialog = live.page.getByRole('dialog');
  const save = () => dialog.getByRole('button', { name: 'Save', exact: true }).click();
  await dialog.locator('[type="file"]').setInputFiles(fileNamed('tree.png'));
  await dialog.getByLabel('Alternative text').fill('A tree');
  await save();
  await expect.poll(() => dialog.getByLabel('Select tree.png').isChecked()).toBe(true);
  await shot('library');
  expect(await axeViolations(live.page, 'dialog')).toEqual([]);

  await dialog.getByRole('button', { name: /Document/ }).click();
  await live.run(['see', 'Allowed types: txt']);
  await dialog.locator('[type="file"]').setInputFiles(fileNamed('notes.txt'));
  await save();
  await dialog.getByRole('button', { name: 'Insert selected' }).click();
  await dialog.waitFor({ state: 'detached' });
  await live.run(
    ['see', 'notes.txt'],
    ['value', 'title[0][value]', 'Album'],
    ['press', 'Save'],
    ['see', 'has been created'],
  );
  await live.run([
    'stored',
    'array_map(fn ($media) => $media->label(), Drupal\\node\\Entity\\Node::load(14)->field_media->referencedEntities())',
    ['tree.png', 'notes.txt'],
  ]);
});

test('a batch shows its progress', async () => {
  let release;
  live.intercept = async (request) =>
    void (request.url.includes('op=do_nojs') && !release && (await new Promise((resolve) => (release = resolve))));
  await live.run(['open', '/batch-test'], ['select', 'batch[]', 'batch2'], ['press', 'Submit'], ['see', '0%']);
  await expect.poll(() => release).toBeDefined();
  await shot('batch');
  release();
  await live.run(['see', 'results for batch 2']);
});

test('a router hears of links and redirects, and each form of a page is its own', async () => {
  await live.site.php(
    "Drupal\\block\\Entity\\Block::create(['id' => 'find', 'theme' => 'render_array_theme', 'region' => 'header', 'plugin' => 'search_form_block'])->save()",
  );
  await live.open('/user/login', () => {
    const onNavigate = (path) => ((window.paths ??= []).push(path), window.show(path, { onNavigate }));
    return { onNavigate };
  });
  await live.run(
    ['fill', 'keys', 'pears'],
    ['fill', 'name', 'member'],
    ['fill', 'pass', 'no'],
    ['press', 'Log in'],
    ['invalid', 'name'],
    ['value', 'keys', 'pears'],
  );
  await live.run(
    ['fill', 'pass', 'member'],
    ['press', 'Log in'],
    ['see', 'Member for'],
    ['key', 'keys', 'Enter'],
    ['see', 'Search for pears'],
  );
  expect(await live.page.evaluate(() => window.paths)).toEqual([
    '/user/2?check_logged_in=1',
    '/search/node?keys=pears',
  ]);
});

test('no script of a page runs', async () => {
  live.mayFail = true;
  await live.run(['open', '/test/content'], ['click', 'Run']);
  expect(await live.page.evaluate(() => window.ran)).toBeUndefined();
  expect(await live.page.locator('svg circle, p[style*="green"]').count()).toBe(2);
});
