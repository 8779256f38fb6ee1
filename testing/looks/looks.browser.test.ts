import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { everyType } from '../../packages/react/test/browser/everyType.ts';
import { LOOKS, setUpVisitor } from './setUpVisitor.ts';

const visitor = setUpVisitor();
const field = (type, title, more) => ({ '#type': type, '#title': title, ...more });
const form = (children) => ({
  '#type': 'form',
  ...children,
  save: { '#type': 'submit', '#value': 'Save', '#button_type': 'primary' },
});
const sizes = { '#options': { s: 'Small', m: 'Medium', l: 'Large' } };
const focused = () => visitor.page.evaluate(() => document.activeElement.id);

test.each([...LOOKS, 'ten'])('in the look %s, the common controls give what was entered', async (look) => {
  const array = form({
    name: field('textfield', 'Name', { '#required': true }),
    mail: field('email', 'Mail'),
    secret: field('password', 'Secret'),
    age: field('number', 'Age'),
    day: field('date', 'Day'),
    note: field('textarea', 'Note'),
    country: field('select', 'Country', {
      '#options': { be: 'Belgium', Asia: { jp: 'Japan' } },
      '#empty_value': '',
      '#ajax': { callback: 'cities', wrapper: 'city' },
    }),
    city: { '#type': 'container', '#id': 'city' },
    days: field('select', 'Days', { '#multiple': true, '#options': { mo: 'Monday', tu: 'Tuesday', we: 'Wednesday' } }),
    size: field('radios', 'Size', sizes),
    extras: field('checkboxes', 'Extras', { '#options': { ice: 'Ice', lid: 'Lid' }, '#default_value': ['lid'] }),
    agree: field('checkbox', 'Agree'),
    why: field('textfield', 'Why', { '#states': { visible: { ':input[name="agree"]': { checked: true } } } }),
  });
  await visitor.open(look, { array });
  const texts = { Mail: 'a@example.com', Secret: 's', Age: '7', Day: '2030-01-02', Note: 'Hi' };
  for (const [label, text] of Object.entries(texts)) await visitor.control(label).fill(text);
  await visitor.choose('Country', 'Japan');
  await visitor.see('Cities of jp');
  await visitor.choose('Days', 'Monday', 'Wednesday');
  await visitor.named('radio', 'Medium').click();
  expect(await visitor.control('Why').count()).toBe(0);
  for (const label of ['Ice', 'Lid', 'Agree']) await visitor.page.getByText(label, { exact: true }).click();
  await visitor.control('Why').fill('So');
  await visitor.press('Save');
  await visitor.named('link', 'Name is required').click();
  expect(await focused()).toBe('edit-name');
  await visitor.page.keyboard.type('Ada\n');
  await visitor.page.locator('[aria-busy="true"]').waitFor();
  await visitor.page.keyboard.press('Enter');
  const values = {
    name: 'Ada',
    mail: 'a@example.com',
    secret: 's',
    age: '7',
    day: '2030-01-02',
    note: 'Hi',
    why: 'So',
  };
  const choices = { country: 'jp', days: { mo: 'mo', we: 'we' }, size: 'm', extras: { ice: 'ice', lid: 0 }, agree: 1 };
  expect(await visitor.sent()).toMatchObject([{ ...values, ...choices }]);
});

test('a theme for the ten common controls takes under 120 lines', () => {
  const source = readFileSync(new URL('../../packages/mui/example/tenControls.tsx', import.meta.url), 'utf8');
  expect(source.split('\n').length).toBeLessThan(120);
});

describe.each(LOOKS)('in the look %s', (look) => {
  test('axe finds nothing on a form of every type, clean and with errors', async () => {
    await visitor.open(look, { array: everyType });
    await visitor.named('tab', 'First').waitFor();
    await visitor.audit(`${look}-types`);
    await visitor.press('Save');
    await visitor.see(/There are \d+ problems/);
    await visitor.audit(`${look}-errors`);
  });

  test('groups and tabs open for an error, and tables, sliders and suggestions work', async () => {
    const required = (title) => field('textfield', title, { '#required': true });
    const array = form({
      box: field('details', 'Box', { inner: required('Inner') }),
      tabs: { '#type': 'vertical_tabs' },
      one: field('details', 'One', { '#group': 'tabs', level: field('range', 'Level', { '#default_value': 3 }) }),
      two: field('details', 'Two', {
        '#group': 'tabs',
        size: field('radios', 'Size', { ...sizes, '#required': true }),
      }),
      rows: { '#type': 'tableselect', '#header': { n: 'Name' }, '#options': { a: { n: 'Ann' }, b: { n: 'Bo' } } },
      price: field('number', 'Price', { '#field_prefix': '€', '#field_suffix': 'a month' }),
      tag: field('textfield', 'Tag', { '#autocomplete_route_name': 'tags' }),
    });
    await visitor.open(look, { array });
    await visitor.named('tab', 'One').waitFor();
    await visitor.named('slider', 'Level').press('ArrowRight');
    await visitor.named('checkbox', 'Select all rows').click();
    await visitor.named('combobox', 'Tag').pressSequentially('tea');
    await visitor.page.getByRole('option', { name: 'tea (1)' }).click();
    await visitor.press('Save');
    await visitor.control('Inner').fill('x');
    await visitor.named('tab', 'One').click();
    await visitor.named('link', 'Size is required').click();
    await expect.poll(focused, { timeout: 20_000 }).toBe('edit-size-s');
    await visitor.page.keyboard.press('Space');
    await visitor.audit(`${look}-groups`);
    await visitor.press('Save');
    expect(await visitor.sent()).toMatchObject([
      { inner: 'x', level: '4', size: 's', rows: { a: 'a', b: 'b' }, tag: 'tea (1)' },
    ]);
  });

  test("a webform's wizard, masks, all of the above and rows work", async () => {
    const source = {
      first: field('webform_wizard_page', 'About you', {
        note: { '#type': 'webform_message', '#message_message': 'Takes a minute.', '#message_type': 'info' },
        phone: field('textfield', 'Phone', { '#input_mask': '(999) 999-9999', '#description': 'By day' }),
        drinks: field('checkboxes', 'Drinks', {
          '#options': { tea: 'Tea', milk: 'Milk' },
          '#options_all': true,
          '#required': true,
        }),
        size: field('radios', 'Size', { ...sizes, '#options_display': 'buttons' }),
        stars: field('webform_rating', 'Stars'),
      }),
      second: field('webform_wizard_page', 'Guests', {
        guests: field('textfield', 'Guest', { '#multiple': true }),
      }),
    };
    await visitor.open(look, { source });
    await visitor.control('Phone').pressSequentially('5551234567');
    await visitor.named('checkbox', 'All of the above').click();
    await visitor.named('radio', 'Large').click();
    await visitor.audit(`${look}-wizard`);
    await visitor.page.locator('[data-ra-action="next"]').click();
    await visitor.page.getByRole('textbox', { name: /Guest/ }).first().fill('Ann');
    const boxes = visitor.page.getByRole('textbox', { name: /Guest/ });
    const count = await boxes.count();
    await visitor.page.locator('[data-ra-action="add"]').last().click();
    await boxes.nth(count).fill('Bo');
    expect(await visitor.sent()).toEqual([]);
    await visitor.audit(`${look}-rows`);
    await boxes.first().press('Enter');
    await expect
      .poll(visitor.sent, { timeout: 20_000 })
      .toMatchObject([{ phone: '(555) 123-4567', drinks: ['tea', 'milk'], size: 'l', guests: ['Ann', 'Bo'] }]);
  });
});
