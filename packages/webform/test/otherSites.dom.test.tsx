import { twig } from '@render-array/twig';
import { createWebformClient } from '@render-array/webform';
import { fireEvent, screen } from '@testing-library/react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { control, field, isShown, renderWebform, when } from './support/render';

// What site builders use, and no recording has.

const fill = (name, value) => fireEvent.change(control(name), { target: { value } });
const labels = (name) => [...control(name).options].map(({ text }) => text).slice(1);
const fruit = { apple: 'Apple', pear: 'Pear' };
const page = (elements) => field('webform_wizard_page', 'Page', elements);

/** A client whose requests end in `bodies`. */
function recordingClient() {
  const bodies = [];
  const fetch = async (_url, { body }) => (bodies.push(JSON.parse(body)), Response.json({ sid: 'uuid' }));
  return { bodies, client: createWebformClient({ baseUrl: '', csrf: false, fetch }) };
}

describe('types', () => {
  test('may lack their prefix, unless the name is core’s', async () => {
    const source = {
      one: field('wizard_page', 'One', {
        row: { '#type': 'flexbox', drink: field('select_other', 'Drink', { '#options': fruit }) },
        help: field('link', 'Help', { '#url': '/help' }),
      }),
      two: field('wizard_page', 'Two'),
    };
    const { diagnostics, press, sent } = renderWebform({ source });
    expect(screen.getByRole('link').textContent).toBe('Help');
    fill('drink[select]', 'pear');
    await press('next');
    await press('submit');
    expect([sent(), diagnostics]).toEqual([{ drink: 'pear' }, []]);
  });

  test('"same as" hides its destination, and gives it the answer of its source', async () => {
    const { bodies, client } = recordingClient();
    const source = {
      home: field('webform_link', 'Home'),
      same: field('webform_same', 'Same', { '#source': 'home', '#destination': 'work' }),
      work: field('webform_link', 'Work', { '#title__required': true }),
    };
    const { user, press } = renderWebform({ source, client, id: 'links' });
    fill('home[title]', 'Mine');
    await user.click(control('same'));
    expect(isShown('work[title]')).toBe(false);
    await press('submit');
    const link = { title: 'Mine', url: '' };
    expect(bodies).toEqual([{ webform_id: 'links', home: link, same: '1', work: link }]);
  });

  test('"same as" ends where two copy each other, and names a key that is gone', async () => {
    const same = (from, to) =>
      field('webform_same', 'Same', { '#source': from, '#destination': to, '#default_value': true });
    const source = {
      a: field('textfield', 'A'),
      b: field('textfield', 'B'),
      ab: same('a', 'b'),
      ba: same('b', 'a'),
      bc: same('b', 'c'),
    };
    const { diagnostics, press, sent } = renderWebform({ source });
    await press('submit');
    expect([sent().a, sent().b, diagnostics]).toEqual(['', '', [expect.stringMatching(/^bc: Its #source/)]]);
  });

  test.each([
    [true, ['Meals is required.']],
    ['all', ['Monday is required.', 'Tuesday is required.']],
  ])('a mapping with #required: %s', async (required, expected) => {
    const meals = field('webform_mapping', 'Meals', {
      '#source': { mon: 'Monday', tue: 'Tuesday' },
      '#destination': fruit,
      '#required': required,
    });
    const { errors, press, sent } = renderWebform({ source: { meals } });
    await press('submit');
    expect(errors()).toEqual(expected);
    fill('meals[mon]', 'pear');
    fill('meals[tue]', 'apple');
    await press('submit');
    expect(sent()).toEqual({ meals: { mon: 'pear', tue: 'apple' } });
  });

  test('a height is stored in inches', async () => {
    const { bodies, client } = recordingClient();
    const { press } = renderWebform({
      source: { tall: field('webform_height', 'Height', { '#default_value': 62 }) },
      client,
      id: 'size',
    });
    expect([control('tall[feet]').value, control('tall[inches]').value]).toEqual(['5', '2']);
    fill('tall[feet]', '6');
    await press('submit');
    expect(bodies[0].tall).toBe('74');
  });

  test('an address follows its overrides and its countries', async () => {
    const home = field('address', 'Home', {
      '#required': true,
      '#available_countries': { DE: 'DE', FR: 'FR' },
      '#field_overrides': { givenName: 'hidden', familyName: 'hidden', locality: 'optional', postalCode: 'required' },
      '#default_value': { country_code: 'FR' },
    });
    const { diagnostics, errors, press, sent } = renderWebform({ source: { home } });
    expect([labels('home[country_code]'), control('home[given_name]'), diagnostics]).toEqual([
      ['Germany', 'France'],
      null,
      [],
    ]);
    await press('submit');
    expect(errors()).toEqual(['Street address is required.', 'Postal code is required.']);
    fill('home[address_line1]', '1 Rue Haute');
    fill('home[postal_code]', '75001');
    await press('submit');
    expect(sent().home).toMatchObject({ country_code: 'FR', address_line1: '1 Rue Haute', postal_code: '75001' });
  });

  test.each([
    [false, 'radio', 'cat'],
    [true, 'checkbox', ['cat']],
  ])('pictures with #multiple: %s', async (multiple, role, pet) => {
    const images = { cat: { text: 'Cat', src: '/cat.png' }, dog: { text: 'Dog', src: '" onerror="alert(1)' } };
    const source = { pet: field('webform_image_select', 'Pet', { '#images': images, '#multiple': multiple }) };
    const { container, user, press, sent } = renderWebform({ source });
    expect([container.querySelector('img').getAttribute('src'), container.querySelector('[onerror]')]).toEqual([
      '/cat.png',
      null,
    ]);
    await user.click(screen.getByRole(role, { name: 'Cat' }));
    await press('submit');
    expect(sent()).toEqual({ pet });
  });

  test.each([
    [false, 'radio', 'a'],
    [undefined, 'checkbox', ['a']],
  ])('a tableselect with #multiple: %s', async (multiple, role, pick) => {
    const source = {
      pick: field('tableselect', 'Pick', { '#options': { a: { name: 'Apple', price: 2 } }, '#multiple': multiple }),
    };
    const { user, press, sent } = renderWebform({ source });
    await user.click(screen.getByRole(role, { name: 'Apple, 2' }));
    await press('submit');
    expect(sent()).toEqual({ pick });
  });

  test('an entity autocomplete shows labels and stores ids', async () => {
    const entity = (more) => field('entity_autocomplete', 'Page', { '#target_type': 'node', ...more });
    const source = {
      one: entity({ '#default_value': 4 }),
      tags: entity({ '#tags': true }),
      rows: entity({ '#multiple': true }),
    };
    const { user, diagnostics, press, sent } = renderWebform({
      source,
      resolveOptions: () => ({ 4: 'Q&A', 7: 'News, old' }),
    });
    expect(control('one').value).toBe('Q&A (4)');
    fill('tags', '"News, old (7)", Q&A (4)');
    await user.type((await screen.findAllByRole('combobox')).at(-1), 'ne');
    await user.click(await screen.findByRole('option', { name: /News/ }));
    await press('submit');
    expect([sent(), diagnostics]).toEqual([{ one: '4', tags: ['7', '4'], rows: ['7'] }, []]);
  });

  test('an entity autocomplete with no source says so', () => {
    const source = { one: field('entity_autocomplete', 'Page') };
    expect(renderWebform({ source }, { autocomplete: () => [] }).diagnostics).toEqual([]);
    expect(renderWebform({ source }).diagnostics).toEqual([expect.stringContaining('resolveOptions')]);
  });
});

describe('properties', () => {
  test('elements that are nested in a field or in markup are shown, and hidden with it', async () => {
    const source = {
      on: field('checkbox', 'On', { why: field('textfield', 'Why') }),
      note: {
        '#type': 'webform_markup',
        '#markup': 'Hi',
        '#states': { visible: when('on', { checked: true }) },
        how: field('textfield', 'How'),
      },
    };
    const { user, diagnostics, press, sent } = renderWebform({ source });
    expect([isShown('why'), isShown('how')]).toEqual([true, false]);
    await user.click(control('on'));
    fill('why', 'a');
    fill('how', 'b');
    await press('submit');
    expect([sent(), diagnostics]).toEqual([{ on: '1', why: 'a', how: 'b' }, []]);
  });

  test('#value fills a field, and a fixed part of a row', async () => {
    const parts = { name: field('textfield', 'Name'), kind: { '#type': 'value', '#value': 'guest' } };
    const source = {
      code: field('textfield', 'Code', { '#value': 'A1' }),
      guests: field('webform_custom_composite', 'Guests', { '#element': parts, '#multiple__empty_items': 2 }),
    };
    const { press, sent } = renderWebform({ source });
    fill('guests[items][1][name]', 'Sam');
    await press('submit');
    expect(sent()).toEqual({ code: 'A1', guests: [{ name: 'Sam', kind: 'guest' }] });
  });

  test('"other" can be typed while the set of options is missing', async () => {
    const source = {
      firm: field('webform_select_other', 'Firm', { '#options': 'partners', '#default_value': 'Acme' }),
    };
    const { diagnostics, press, sent } = renderWebform({ source });
    expect([control('firm[other]').value, diagnostics.length]).toEqual(['Acme', 1]);
    await press('submit');
    expect(sent()).toEqual({ firm: 'Acme' });
  });

  test('radios that have no options say so, and do not block the form', async () => {
    const { diagnostics, press, sent } = renderWebform({
      source: { slot: field('radios', 'Slot', { '#options': [] }) },
    });
    await press('submit');
    expect([sent(), diagnostics]).toEqual([{ slot: '' }, [expect.stringMatching(/^slot: It has no options/)]]);
  });

  test('each row has its own prefix and counter, and the whole has none', () => {
    const more = { '#multiple': true, '#multiple__empty_items': 2, '#field_prefix': '@', '#counter_type': 'word' };
    const { container } = renderWebform({ source: { tags: field('textfield', 'Tags', more) } });
    expect(['.field-prefix', '.webform-counter'].map((each) => container.querySelectorAll(each).length)).toEqual([
      2, 2,
    ]);
  });

  test('a time starts without seconds, and a slider that nobody sees has no midpoint', async () => {
    const source = {
      at: field('webform_time', 'At', { '#default_value': '9 am' }),
      level: field('range', 'Level', { '#private': true }),
    };
    const { press, sent } = renderWebform({ source });
    expect(control('at').value).toBe('09:00');
    await press('submit');
    expect(sent()).toEqual({ at: '09:00:00', level: '' });
  });

  test('the set "range" counts up or down', () => {
    const range = (min, max, step?) =>
      field('select', 'N', { '#options': 'range', '#min': min, '#max': max, '#step': step });
    renderWebform({ source: { up: range(0, 0.3, 0.1), down: range(3, 1) } });
    expect([labels('up'), labels('down')]).toEqual([
      ['0', '0.1', '0.2', '0.3'],
      ['3', '2', '1'],
    ]);
  });

  test('a datelist can have whole months, and its latest year first', () => {
    const born = field('datelist', 'Born', {
      '#date_abbreviate': false,
      '#date_year_range': '2000:2002',
      '#date_year_range_reverse': true,
    });
    renderWebform({ source: { born } });
    expect([labels('born[year]'), labels('born[month]')[8]]).toEqual([['2002', '2001', '2000'], 'September']);
  });

  test.each([
    ['currency', '1234.5', '$ 1,234.50'],
    ['currency', '$ 9.99', '$ 9.99'],
    ['currency_positive_negative', '$-7', '-$ 7.00'],
    ['percentage', '50', '50 %'],
    ['percentage', '50 %', '50 %'],
    ['percentage', '', ''],
  ])('the mask "%s" stores %j in the one form that Drupal takes', async (alias, typed, amount) => {
    const { press, sent } = renderWebform({
      source: { amount: field('textfield', 'Amount', { '#input_mask': `'alias': '${alias}'` }) },
    });
    fill('amount', typed);
    await press('submit');
    expect(sent()).toEqual({ amount });
  });
});

describe('conditions', () => {
  test('a hidden part of a composite is stored blank', async () => {
    const parts = {
      kind: field('select', 'Kind', { '#options': fruit }),
      sort: field('textfield', 'Sort', { '#states': { visible: when('basket[items][0][kind]', { value: 'apple' }) } }),
    };
    const { press, sent } = renderWebform({
      source: { basket: field('webform_custom_composite', 'Basket', { '#element': parts }) },
    });
    fill('basket[items][0][kind]', 'apple');
    fill('basket[items][0][sort]', 'Cox');
    fill('basket[items][0][kind]', 'pear');
    await press('submit');
    expect(sent()).toEqual({ basket: [{ kind: 'pear', sort: '' }] });
  });

  test('a multiple select on an earlier page matches one of its values', async () => {
    const visible = { '#states': { visible: when('likes[]', { value: 'pear' }) } };
    const source = {
      one: page({
        likes: field('select', 'Likes', { '#options': fruit, '#multiple': true, '#default_value': ['apple', 'pear'] }),
      }),
      two: page({ ...visible, why: field('textfield', 'Why', visible) }),
    };
    await renderWebform({ source }).press('next');
    expect(isShown('why')).toBe(true);
  });

  test.each([
    ['Room [A]', ':input[name="pick[Room [A]]"]'],
    ['The "best"', ':input[name="pick[The "best"]"]'],
    ['The "best"', ':input[name="pick[The \\"best\\"]"]'],
    ["Don't know", `:input[name='pick[Don't know]']`],
    ['a', 'input[ name = "pick[a]" ]:checked'],
  ])('the option %s is found by %s', async (key, selector) => {
    const source = {
      pick: field('checkboxes', 'Pick', { '#options': { [key]: 'It' } }),
      why: field('textfield', 'Why', { '#states': { visible: { [selector]: { checked: true } } } }),
    };
    const { user } = renderWebform({ source });
    expect(isShown('why')).toBe(false);
    await user.click(screen.getByLabelText('It'));
    expect(isShown('why')).toBe(true);
  });

  test('a client with no Twig keeps an answer whose condition needs it', async () => {
    const { bodies, client } = recordingClient();
    const visible = { ...when('count', { filled: true }), ...when('total', { value: '4' }) };
    const source = {
      count: field('number', 'Count'),
      total: field('webform_computed_twig', 'Total', { '#template': '{{ data.count * 2 }}' }),
      why: field('textfield', 'Why', { '#states': { visible } }),
    };
    await client.submit('id', { count: '2', why: 'Guests' }, { source });
    expect(bodies[0].why).toBe('Guests');
  });

  test('the client keeps what was typed in a read-only field that a condition opened', async () => {
    const { bodies, client } = recordingClient();
    const source = {
      edit: field('checkbox', 'Edit'),
      code: field('textfield', 'Code', {
        '#readonly': true,
        '#default_value': 'A1',
        '#states': { readwrite: when('edit', { checked: true }) },
      }),
    };
    await client.submit('id', { edit: '1', code: 'B2' }, { source });
    expect(bodies[0].code).toBe('B2');
  });
});

describe('tokens and templates', () => {
  test('a name reads as a name, and a checkbox as a word', () => {
    const source = {
      who: field('webform_name', 'Who', { '#default_value': { title: 'Dr', first: 'Alex', last: 'Example' } }),
      news: field('checkbox', 'News'),
      says: field('webform_computed_token', 'Says', {
        '#template': '[webform_submission:values:who]: [webform_submission:values:news]',
      }),
    };
    const { container } = renderWebform({ source }, { messages: { webform_no: 'Non' } });
    expect(container.querySelector('.webform-computed').textContent).toBe('Dr Alex Example: Non');
  });

  test('the current page is the one that shows the form', async () => {
    history.replaceState(null, '', '/jobs/cook?from=mail#apply');
    document.title = 'Cook';
    onTestFinished(() => history.replaceState(null, '', '/'));
    const from = field('hidden', 'From', {
      '#default_value': '[current-page:title] [current-page:url:path] [current-page:url]',
    });
    const { press, sent } = renderWebform({ source: { from } });
    await press('submit');
    expect(sent()).toEqual({ from: `Cook /jobs/cook ${location.origin}/jobs/cook` });
  });

  test('an answer on an earlier page can be a limit', async () => {
    const source = {
      one: page({ from: field('date', 'From') }),
      two: page({ to: field('date', 'To', { '#date_date_min': '[webform_submission:values:from:raw]' }) }),
    };
    const { errors, press } = renderWebform({ source });
    fill('from', '2030-03-15');
    await press('next');
    fill('to', '2030-03-14');
    await press('submit');
    expect(errors()).toEqual(['To must be 2030-03-15 or later.']);
  });

  test('Twig can look up a label, and a template that cannot be run says so and hides nothing', () => {
    const computed = (template) => field('webform_computed_twig', 'Result', { '#template': template });
    const source = {
      pick: field('select', 'Pick', { '#options': fruit, '#default_value': 'pear' }),
      label: computed("{{ elements_flattened.pick['#options'][data.pick] }}"),
      odd: computed("{% include 'other.twig' %}"),
      why: field('textfield', 'Why', { '#states': { visible: when('odd', { filled: true }) } }),
    };
    const { container, diagnostics } = renderWebform({ source }, { extensions: [twig] });
    expect([container.querySelector('.webform-computed').textContent, isShown('why')]).toEqual(['Pear', true]);
    expect(diagnostics[0]).toMatch(/^odd: Only Drupal can compute this/);
  });
});

describe('settings', () => {
  test('a page can show its title, and a form can turn autocomplete off', () => {
    const settings = { wizard_page_type: 'section', wizard_page_title_tag: 'h3', form_disable_autocomplete: true };
    const { container } = renderWebform({ source: { one: page({}), two: page({}) }, settings });
    expect(screen.getByRole('heading', { level: 3 }).textContent).toBe('Page');
    expect(container.querySelector('form').getAttribute('autocomplete')).toBe('off');
  });

  test('an archived form is closed', () => {
    renderWebform({ source: { id: 'old', status: 'open', archive: true, elements: '' }, onSubmit: vi.fn() });
    expect(screen.getByRole('status').textContent).toBe('This form is closed.');
  });
});
