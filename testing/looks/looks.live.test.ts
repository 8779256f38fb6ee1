import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startSite } from '../../scripts/drupal/startSite.mjs';
import { forward } from '../drupal/forward.ts';
import { fileNamed, logIn } from '../drupal/runJourney.ts';
import { LOOKS, setUpVisitor } from './setUpVisitor.ts';

let site;
beforeAll(async () => void (site = await startSite()));
afterAll(() => site?.stop());
const visitor = setUpVisitor((request, response) => forward(request, response, site));

async function openAsAdmin(look, path) {
  await logIn(visitor.page.context(), `${visitor.server.url}/drupal`, 'admin');
  await visitor.open(look, { path });
}

describe.each(LOOKS)('in the look %s, a live site', (look) => {
  test('refuses a wrong password on its field, and takes the right one', async () => {
    await visitor.open(look, { path: '/user/login' });
    await visitor.control('Username').fill('member');
    await visitor.control('Password').fill('wrong');
    await visitor.press('Log in');
    await visitor.see('Unrecognized username or password');
    expect(await visitor.control('Username').getAttribute('aria-invalid')).toBe('true');
    await visitor.audit(`${look}-login`);
    await visitor.control('Password').fill('member');
    await visitor.control('Password').press('Enter');
    await visitor.see('Member for');
  });

  test('stores an article with an upload, and what was set in a tab', async () => {
    await openAsAdmin(look, '/node/add/article');
    await visitor.control('Title').fill(look);
    await visitor.page.locator('[type="file"]').setInputFiles(fileNamed('tree.png'));
    await visitor.control('Alternative text').fill('A tree');
    await visitor.named('tab', 'Promotion options').click();
    await visitor.named('checkbox', 'Sticky at top of lists').click();
    // That heading is in Drupal's own template of a text format's tips.
    await visitor.audit(`${look}-article`, { known: ['heading-order: <h4>Basic HTML</h4>'] });
    await visitor.press('Save');
    await visitor.see('has been created');
    const node = `current(Drupal::entityTypeManager()->getStorage('node')->loadByProperties(['title' => '${look}']))`;
    expect(await site.php(`$node = ${node}; return [$node->isSticky(), $node->field_image->alt];`)).toEqual([
      true,
      'A tree',
    ]);
  });

  test('opens a dialog, and acts on the rows of a table', async () => {
    await openAsAdmin(look, '/admin/content');
    await visitor.page.getByRole('button', { name: 'More actions' }).first().click();
    await visitor.page
      .getByRole('link', { name: /^Delete/ })
      .first()
      .click();
    await visitor.see('This action cannot be undone');
    await visitor.audit(`${look}-dialog`, { within: ':is(dialog, [role="dialog"])' });
    await visitor.page.keyboard.press('Escape');
    await visitor.page.getByRole('dialog').waitFor({ state: 'detached' });
    await visitor.named('checkbox', 'Select all rows').click();
    await visitor.choose('Action', 'Save content');
    await visitor.audit(`${look}-content`);
    await visitor.page.getByRole('button', { name: 'Apply to selected items' }).first().click();
    await visitor.see(/was applied to \d\d items/);
  });
});
