import { DrupalError, DrupalPage } from '@render-array/drupal';
import { RenderArrayProvider } from '@render-array/react';
import { isDeepStrictEqual } from 'node:util';
import { renderToString } from 'react-dom/server';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startSite } from '../../../scripts/drupal/startSite.mjs';
import { controlsOf } from '../../../testing/drupal/controlsOf.ts';
import { createVisitor, USE_STARK } from '../../../testing/drupal/visitor.ts';

/** The pages that differ. docs/differences.md gives the reason for each. */
const DIFFERENT = ['/form-test/javascript-states-form'];

/** Real values for the routes that have parameters. */
const PARAMETERS = {
  node: 1,
  node_type: 'article',
  user: 2,
  user_role: 'content_editor',
  taxonomy_term: 1,
  taxonomy_vocabulary: 'tags',
  view: 'content',
  menu: 'admin',
  contact_form: 'help',
  filter_format: 'basic_html',
  image_style: 'large',
  comment_type: 'comment',
  block_content_type: 'basic',
  date_format: 'long',
  shortcut_set: 'default',
  search_page: 'node_search',
  field_config: 'node.article.field_image',
  view_mode_name: 'teaser',
  form_mode_name: 'default',
  block: 'olivero_main_menu',
  theme: 'olivero',
};

let site;
beforeAll(async () => {
  site = await startSite();
  await site.php(USE_STARK);
});
afterAll(() => site?.stop());

test('each page has the status and the controls of Drupal’s own', { timeout: 1_200_000 }, async () => {
  const patterns = await site.php(`
    $paths = [];
    foreach (Drupal::service('router.route_provider')->getAllRoutes() as $route) {
      if (in_array('GET', $route->getMethods() ?: ['GET']) && !$route->hasRequirement('_format')) $paths[] = $route->getPath();
    }
    return array_values(array_unique($paths))`);
  const filled = patterns.map((path) => path.replace(/{(\w+)}/g, (whole, name) => PARAMETERS[name] ?? whole));
  const paths = [...new Set(filled)].filter((path) => !/[{<]/.test(path));
  const admin = await createVisitor(site, 'admin');

  const [different, diagnostics] = [[], []];
  let controlCount = 0;
  for (const path of paths) {
    const [theirs, ours] = await Promise.all([drupalPage(admin, path), ourPage(admin, path, diagnostics)]);
    controlCount += theirs.controls.length;
    if (isDeepStrictEqual(ours, theirs)) continue;
    // A value that differs between two of Drupal's own pages, such as the time, says nothing.
    const [again, later] = [await ourPage(admin, path, []), await secondLater(admin, path)];
    const isSteady = (index) => isDeepStrictEqual(theirs.controls[index]?.value, later.controls[index]?.value);
    const steady = ({ status, controls }) => [
      status,
      controls.map((one, at) => (isSteady(at) ? one : { ...one, value: '' })),
    ];
    if (!isDeepStrictEqual(steady(again), steady(theirs))) different.push(path);
  }

  console.info(`${paths.length - different.length} of ${paths.length} pages agree, with ${controlCount} controls.`);
  expect(paths.length).toBeGreaterThan(300);
  expect(controlCount).toBeGreaterThan(3000);
  expect(different).toEqual(DIFFERENT);
  expect(diagnostics).toEqual([]);
});

async function secondLater(visitor, path) {
  await new Promise((resolve) => setTimeout(resolve, 1000));
  return drupalPage(visitor, path);
}

async function drupalPage(visitor, path) {
  const response = await visitor.fetch(path);
  const text = await response.text();
  return described(response.status, response.headers.get('content-type')?.startsWith('text/html') ? text : '');
}

async function ourPage({ client }, path, diagnostics) {
  try {
    const page = await client.get(path, { redirect: 'manual' });
    const onDiagnostic = ({ message }) => diagnostics.push(`${path}: ${message}`);
    const html = renderToString(
      <RenderArrayProvider onDiagnostic={onDiagnostic}>
        <DrupalPage client={client} path={path} page={page} />
      </RenderArrayProvider>,
    );
    return described(page.status, html);
  } catch (error) {
    if (!(error instanceof DrupalError)) throw error;
    return described(error.status, '');
  }
}

function described(status, html) {
  const controls = controlsOf(html).map((control) =>
    control.name === 'form_build_id' ? { ...control, value: '' } : control,
  );
  return { status, controls };
}
