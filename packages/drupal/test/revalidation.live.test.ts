import { createRevalidationHandler } from '@render-array/drupal/server';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startSite } from '../../../scripts/drupal/startSite.mjs';
import { createVisitor } from '../../../testing/drupal/visitor.ts';

const SAVE = (id) => `Drupal\\node\\Entity\\Node::load(${id})->save()`;
let site, invalidate;

const frontEnd = createServer(async (request, response) => {
  const call = new Request('http://front.invalid/', {
    method: 'POST',
    headers: request.headers,
    body: await text(request),
  });
  const answer = await createRevalidationHandler({ secret: 'shared', invalidate })(call).catch(() => ({ status: 500 }));
  response.writeHead(answer.status).end();
});

beforeAll(async () => {
  await once(frontEnd.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${frontEnd.address().port}`;
  site = await startSite({
    settings: `$settings['render_array_revalidation'] = ['urls' => ['${url}'], 'secret' => 'shared'];`,
  });
});
afterAll(() => (site?.stop(), frontEnd.close()));

test('a call that fails is made again at once, and then on cron, until it is taken', async () => {
  const calls = [];
  invalidate = (tags) => (calls.push(tags), Promise.reject(new Error('Down')));
  await site.php(SAVE(1));
  expect(calls).toEqual(Array(3).fill(expect.arrayContaining(['node:1', 'node_list'])));

  invalidate = (tags) => calls.push(tags);
  const cron = "Drupal::moduleHandler()->invoke('render_array', 'cron')";
  await site.php(cron);
  await site.php(cron);
  expect(calls).toHaveLength(4);
  expect(calls[3]).toContain('node:1');
});

test('a save is answered while the front end has not answered', async () => {
  invalidate = () => {};
  const { client } = await createVisitor(site, 'admin');
  const token = (await client.get('/node/2/delete')).content.node_article_delete_form.form_token['#attributes'].value;
  const order = [];
  const { promise: saved, resolve } = deferred();
  invalidate = async (tags) => tags.includes('node:2') && (await saved, order.push('call answered'));
  await client.post(
    '/node/2/delete',
    new URLSearchParams({ form_id: 'node_article_delete_form', form_token: token, op: 'Delete' }),
  );
  resolve(order.push('save answered'));
  // A save that waited would have been given up on, and its call made again.
  await expect.poll(() => order).toEqual(['save answered', 'call answered']);
});

function deferred() {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}
