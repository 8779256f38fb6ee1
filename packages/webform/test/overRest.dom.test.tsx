import { createWebformClient } from '@render-array/webform';
import { act, configure, fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { control, field, renderWebform, when } from './support/render';
import { asFields, restSite } from './support/restSite';

configure({ asyncUtilTimeout: 30_000 });

const name = field('textfield', 'Name');
const required = { '#required': true };
const enter = (key, value) => fireEvent.change(control(key), { target: { value } });

async function open(site, props = {}, provided = {}) {
  const form = renderWebform({ client: site.client, id: 'form', settings: {}, onError: vi.fn(), ...props }, provided);
  await waitFor(() => expect(screen.queryByText('Loading the form…')).toBeNull());
  // Diagnostics are reported by an effect.
  await act(async () => {});
  async function send() {
    await form.press('submit');
    await screen.findByText(/Thank you/);
    return site.stored.at(-1);
  }
  return { ...form, send };
}

describe('drafts', () => {
  const elements = { name, email: field('email', 'Email', required) };
  const answers = { name: 'Ann', email: 'ann@example.com' };

  test.each([true, false])('one that was saved here does not block Submit (may update: %s)', async (mayUpdate) => {
    const site = restSite(elements, { mayUpdate });
    const { press, send } = await open(site, { settings: { draft: 'all' } });
    enter('name', 'Ann');
    for (let saves = 0; saves < 2; saves++) {
      await press('draft');
      await screen.findByText('Your draft is saved.');
    }
    expect(site.drafts.size).toBe(mayUpdate ? 1 : 2);
    enter('email', answers.email);
    expect(await send()).toEqual(answers);
    if (mayUpdate) expect(site.drafts.size).toBe(0);
  });

  test('nor does one from Drupal’s own page, which is left as it was', async () => {
    const site = restSite(elements, { drafts: [{ name: 'Old' }] });
    const { send } = await open(site);
    for (const [key, value] of Object.entries(answers)) enter(key, value);
    expect([await send(), [...site.drafts.values()]]).toEqual([answers, [{ name: 'Old' }]]);
  });

  test('a client on its own gets past one too', async () => {
    const { client, stored } = restSite(elements);
    await client.saveDraft('form', { name: 'Ann' });
    await client.submit('form', answers);
    expect(stored).toEqual([answers]);
  });

  test('a valid draft does not let invalid answers through', async () => {
    const { client, stored } = restSite(elements, { drafts: [answers] });
    const source = await client.load('form', { askSite: true });
    expect(await client.submit('form', { name: 'Bo' }, { source })).toEqual({ errors: { email: expect.any(String) } });
    expect(stored).toEqual([]);
  });
});

describe('what only /elements tells', () => {
  test('a closed or full form shows no fields', async () => {
    await open(restSite({ name }, { built: null }), { settings: { form_close_message: 'Entries have ended.' } });
    expect([screen.getByRole('status').textContent, control('name')]).toEqual(['Entries have ended.', null]);
  });

  test('an element that the site has turned off, or has no module for, is not shown', async () => {
    const elements = {
      name,
      pass: field('password', 'Pass'),
      home: field('address', 'Home', { '#webform_plugin_id': 'webform_element' }),
    };
    const { container } = await open(restSite(elements, { built: { pass: { '#_webform_access': false } } }));
    expect([...container.querySelectorAll('input')].map((input) => input.name)).toEqual(['name', 'op']);
  });

  test('a later page stays, though Drupal has built it without access', async () => {
    const page = { '#type': 'webform_wizard_page', '#title': 'Page' };
    const site = restSite(
      { one: page, two: page },
      { built: { two: { '#access': false, '#_webform_access': false } } },
    );
    const { press, page: shown } = await open(site);
    await press('next');
    expect([shown(), site.stored]).toEqual(['two', []]);
  });

  test('dates are stored in the site’s time zone', async () => {
    const built = { when: { '#date_timezone': 'America/New_York' } };
    const { send, diagnostics } = await open(restSite({ when: field('datetime', 'When') }, { built }));
    enter('when[date]', '2030-06-15');
    enter('when[time]', '09:30');
    expect([await send(), diagnostics]).toEqual([{ when: '2030-06-15T09:30:00-0400' }, []]);
  });

  test('terms are offered, unless the application gives its own', async () => {
    const built = { topic: { '#options': { '': '- Select -', 1: 'Cats', 2: 'Dogs' } } };
    const site = restSite({ topic: field('webform_term_select', 'Topic', required) }, { built });
    const { update } = await open(site);
    const labels = () => [...control('topic').options].map(({ text }) => text);
    expect(labels()).toEqual(['- Select -', 'Cats', 'Dogs']);
    update({ resolveOptions: () => ({ 3: 'Fish' }) });
    expect(labels()).toEqual(['- Select -', 'Fish']);
  });

  test('a form that prepopulates all its elements does so here, and Drupal hears no other argument', async () => {
    const built = (query) => ({ ref: { '#default_value': query.get('ref') } });
    const site = restSite({ name, ref: field('hidden', 'Ref'), token: name }, { built });
    const { send } = await open(site, { query: 'ref=mail&name=Eve&token=t&other=1' });
    expect(await send()).toEqual({ name: '', ref: 'mail', token: '' });
    expect(site.urls.find((url) => url.includes('/elements'))).toMatch(/json&ref=mail&name=Eve$/);
  });

  test.each([{}, { limit_user_unique: true }])('a second submission of one is refused, with %j', async (settings) => {
    const built = (_query, { stored }) => ({ name: { '#webform_submission': stored.length > 0 ? '1' : null } });
    const site = restSite({ name }, { built, takesDrafts: false });
    const { send, press, user } = await open(site, { settings });
    await send();
    const asked = site.urls.length;
    await user.click(screen.getByRole('button', { name: 'Back to the form' }));
    await waitFor(() => expect(site.urls).toHaveLength(asked + 2));
    await press('submit');
    await screen.findByText(/has been sent already/);
    expect(site.stored).toHaveLength(1);
  });
});

describe('answers that no control holds', () => {
  const address = 'https://cms.example.com/en/webform_rest/form/fields';
  const elements = {
    page: field('value', 'Page', { '#value': address }),
    ref: field('value', 'Ref', { '#value': 'via [current-page:query:ref]' }),
    seen: field('hidden', 'Seen', { '#default_value': address }),
    price: field('value', 'Price', { '#value': '10' }),
  };

  test('page tokens are the visitor’s page, not the REST request', async () => {
    const url = 'https://example.com/contact';
    const { send } = await open(restSite(elements), { query: 'ref=mail', page: { url, title: 'Contact' } });
    expect(await send()).toEqual({ page: url, ref: 'via mail', seen: url });
  });

  test('a server takes the browser’s word for them, and for nothing else', async () => {
    const { client, stored } = restSite(elements);
    await client.submit('form', { page: '/a', ref: 'forged', seen: '/a', price: '0' });
    expect(stored).toEqual([{ page: '/a', ref: 'via ', seen: '/a' }]);
  });

  test('a value that a condition hides is blank', async () => {
    const code = field('value', 'Code', { '#value': 'WRAP', '#states': { visible: when('gift', { checked: true }) } });
    const { client, stored } = restSite({ gift: field('checkbox', 'Gift'), code });
    for (const gift of ['0', '1']) await client.submit('form', { gift });
    expect(stored).toEqual([{ gift: '0', code: '' }, { gift: '1' }]);
  });

  test('a disabled slider and an unchosen row of a table are blank', async () => {
    const level = field('range', 'Level', { '#disabled': true, '#max': 10 });
    const room = field('tableselect', 'Room', { '#multiple': false, '#options': { a: 'Attic' } });
    expect(await (await open(restSite({ level, room }))).send()).toEqual({ level: '', room: null });
  });
});

describe('controls', () => {
  test('a text_format stores the first of the provider’s formats, even with no text', async () => {
    const site = restSite({ story: field('text_format', 'Story') });
    const { send } = await open(site, {}, { textFormats: { restricted_html: 'Restricted HTML' } });
    expect(await send()).toEqual({ story: { value: '', format: 'restricted_html' } });
  });

  const likert = field('webform_likert', 'Rate', { '#questions': { food: 'Food' }, '#na_answer': true, ...required });

  test.each([
    ['/fields', asFields({ rate: { ...likert, '#answers': { good: 'Good', 'N/A': 'N/A' } } })],
    ['bare elements', { rate: { ...likert, '#answers': { good: 'Good' } } }],
  ])('a likert from %s has one N/A, which is stored as such', async (_kind, source) => {
    const { user, press, sent } = renderWebform({ source });
    await user.click(screen.getByLabelText('N/A'));
    await press('submit');
    expect(sent()).toEqual({ rate: { food: 'N/A' } });
  });

  test.each([
    [field('webform_autocomplete', 'X', { '#autocomplete_items': 'country_names' }), 'x', 'typed'],
    [field('webform_term_select', 'X'), 'x', 'typed'],
    [field('webform_entity_checkboxes', 'X'), 'x[items][0][_item_]', ['typed']],
    [field('webform_image_select', 'X', { '#images': [] }), 'x', 'typed'],
    [field('location', 'X'), 'x', 'typed'],
  ])('a required %j has one', async (element, key, stored) => {
    const { press, sent, diagnostics } = renderWebform({
      source: asFields({ x: { ...element, ...required } }),
      settings: {},
    });
    enter(key, 'typed');
    await press('submit');
    expect([sent(), diagnostics.length]).toEqual([{ x: stored }, 1]);
  });

  test('a mapping without destinations takes text, and a height may be chosen', () => {
    const pets = field('webform_mapping', 'Pets', { '#source': { cat: 'Cat' } });
    const height = { '#height_type': 'select', '#inches__step': 0.5, '#default_value': 63 };
    renderWebform({ source: { pets, h: field('webform_height', 'Height', height) } });
    const [feet, inches] = ['Feet', 'Inches'].map((unit) => screen.getByRole('combobox', { name: `Height: ${unit}` }));
    expect([control('pets[cat]').type, feet.value, inches.value]).toEqual(['text', '5', '3.0']);
  });

  test.each([
    ['percentage', '12.5'],
    ['decimal', '-1'],
    ['decimal_negative', '1'],
    ['currency', '-1'],
  ])('the mask %s refuses %s, as Drupal would', async (alias, text) => {
    const { press, errors } = renderWebform({ source: { name: { ...name, '#input_mask': `'alias': '${alias}'` } } });
    enter('name', text);
    await press('submit');
    expect(errors()).toEqual([expect.stringContaining('must look like')]);
  });
});

describe('as the form loads, the developer hears of', () => {
  const guests = field('webform_name', 'Guests', { '#multiple': true, '#first__required': true });

  test.each([
    ['a CAPTCHA', { x: { '#type': 'captcha' } }, { captcha: <p /> }, 'with a CAPTCHA'],
    ['a required text_format', { x: field('text_format', 'X', required) }, {}, 'required text_format'],
    ['an unknown text format', { x: field('text_format', 'X') }, {}, 'which text format'],
    ['a required part in rows', { guests }, {}, '#multiple__empty_items'],
    ['an unknown time zone', { x: field('datelist', 'X') }, {}, 'Give timeZone'],
    ['a token that came blank', { x: field('value', 'X', { '#value': '' }) }, {}, 'came blank'],
    ['missing settings', { name }, { settings: undefined }, 'Give settings'],
    ['single drafts', { name }, { settings: { draft: 'all' } }, 'multiple drafts'],
    ['one submission each', { name }, { settings: { limit_user_unique: true } }, 'refuses a second'],
  ])('%s, and of the module', async (_what, elements, props, text) => {
    const { diagnostics } = await open(restSite(elements), props);
    expect(diagnostics.find((message) => message.includes(text))).toContain('<DrupalPage>');
  });

  test('a token that the confirmation lacks', async () => {
    const settings = { confirmation_message: 'No. [webform_submission:serial], [webform_submission:values:name]' };
    const { diagnostics } = await open(restSite({ name }), { settings });
    expect(diagnostics).toEqual([expect.stringContaining('[webform_submission:serial] is left out')]);
  });

  test('CORS rules that would refuse Submit', async () => {
    const site = restSite({ name });
    const fetch = (url, init) =>
      init.headers['content-type'] ? Promise.reject(new TypeError()) : site.fetch(url, init);
    const { diagnostics } = await open({ client: createWebformClient({ baseUrl: 'https://cms.example.com', fetch }) });
    expect([diagnostics, control('name').type]).toEqual([[expect.stringContaining('allowedHeaders')], 'text']);
  });

  test('a cookie that will not be sent, and a signed-in visitor’s answers are not stored as anonymous', async () => {
    const site = restSite({ name });
    const fetch = async (url, init) => (url.includes('login_status') ? new Response('0') : site.fetch(url, init));
    const client = createWebformClient({ baseUrl: 'https://cms.example.com', credentials: 'include', fetch });
    const { diagnostics, press } = await open({ client }, { user: { id: 2 } });
    await press('submit');
    await screen.findByText(/you may need to sign in/);
    expect([diagnostics, site.stored]).toEqual([[expect.stringContaining('stored as anonymous')], []]);
  });
});

describe('a reply that is not Drupal’s', () => {
  const answering = (reply) =>
    createWebformClient({ baseUrl: 'https://cms.example.com', csrf: false, fetch: async () => reply() });
  const gateway = (status) => () => Response.json({ error: { code: status, message: 'upstream' } }, { status });

  test.each([
    [500, 'server', true],
    [504, 'server', true],
    [429, 'server', false],
    [400, 'bad_request', false],
    [403, 'forbidden', false],
  ])('with the status %i is thrown as "%s"', async (status, code, mayBeStored) => {
    const sending = answering(gateway(status)).submit('form', {}, { source: { name, code: name, message: name } });
    await expect(sending).rejects.toMatchObject({ name: 'WebformError', code, mayBeStored });
  });

  test.each([gateway(504), () => Promise.reject(new TypeError())])('may have come after storing', async (reply) => {
    const { press } = renderWebform({ source: { name }, client: answering(reply), onError: vi.fn() });
    await press('submit');
    await screen.findByText(/may or may not have arrived/);
  });

  test.each([
    [{ data: { draft: 'first' } }, undefined],
    [{ data: { draft: '1' }, entity: { in_draft: [{ value: false }] } }, undefined],
    [{ data: { draft: '1' } }, { draft: field('checkbox', 'Draft') }],
  ])('an answer keyed draft is kept in %j', async (reply, source) => {
    expect(await answering(() => Response.json(reply)).loadSubmission('form', 'u', { source })).toEqual(reply.data);
  });
});
