import { defineElement } from '@render-array/core';
import { Input, useField } from '@render-array/react';
import { twig } from '@render-array/twig';
import { Webform } from '@render-array/webform';
import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { comparable, optionSets, ownForms } from './support/forms';
import { control, field, isShown, renderWebform, when } from './support/render';

afterEach(() => void vi.useRealTimers().restoreAllMocks().unstubAllEnvs());

const fill = (name, value) => fireEvent.change(control(name), { target: { value } });
const labels = (name) => [...control(name).options].map(({ text }) => text);

test('a date and time can have an invisible title', () => {
  renderWebform({ source: { at: field('datetime', 'When', { '#title_display': 'invisible' }) } });
  expect(screen.getByText('When', { selector: 'h4' }).className).toBe('visually-hidden');
});

describe('what the application supplies', () => {
  test('a type that is not built in gets a diagnostic and a placeholder, and does not block the form', async () => {
    const { diagnostics, press, sent } = renderWebform({
      source: { sign: field('site_sketch', 'Sign', { '#required': true }) },
    });
    expect(diagnostics).toEqual([expect.stringMatching(/^sign: The type "site_sketch" .* elements=/)]);
    expect(screen.getByRole('note').textContent).toContain('site_sketch');
    await press('submit');
    expect(sent()).toEqual({});
  });

  test('production has the diagnostic and no placeholder', () => {
    vi.stubEnv('NODE_ENV', 'production');
    const { diagnostics } = renderWebform({ source: { sign: field('site_sketch', 'Sign') } });
    expect([diagnostics.length, screen.queryByRole('note')]).toEqual([1, null]);
  });

  test('a type that a provider defines takes part like any other', async () => {
    function Pad() {
      const { id, setValue } = useField();
      return <button type="button" id={id} onClick={() => setValue('squiggle')} />;
    }
    const elements = {
      site_sketch: defineElement({ defaults: { '#input': true, '#theme_wrappers': ['form_element'] } }),
    };
    const source = {
      sign: field('site_sketch', 'Sign'),
      why: field('textfield', 'Why', { '#states': { visible: when('sign', { filled: true }) } }),
    };
    const { user, diagnostics, press, sent } = renderWebform(
      { source },
      { elements, components: { site_sketch: Pad } },
    );
    await user.click(screen.getByLabelText('Sign'));
    expect(isShown('why')).toBe(true);
    await press('submit');
    expect([sent(), diagnostics]).toEqual([{ sign: 'squiggle', why: '' }, []]);
  });

  test('a provider’s components and messages win over Webform’s', () => {
    const components = {
      webform_rating: () => <p>Mine</p>,
      webform_message: ({ content }) => <aside>{content}</aside>,
    };
    const source = {
      stars: field('webform_rating', 'Stars'),
      note: { '#type': 'webform_message', '#message_message': 'Hi' },
    };
    const { container, button } = renderWebform({ source }, { components, messages: { webform_submit: 'Envoyer' } });
    expect([
      container.querySelector('p').textContent,
      container.querySelector('aside').textContent,
      button('submit').value,
    ]).toEqual(['Mine', 'Hi', 'Envoyer']);
  });

  test('a missing option set can still be typed', () => {
    const { diagnostics } = renderWebform({
      source: { land: field('select', 'Land', { '#options': 'country_names' }) },
    });
    expect([control('land').type, diagnostics]).toEqual([
      'text',
      [expect.stringContaining('optionSets={{ country_names')],
    ]);
  });

  test('a resolver may be async, and is asked once', async () => {
    const resolveOptions = vi.fn(async ({ set, properties }) =>
      set ? ['North'] : { 4: `<${properties['#vocabulary']}>` },
    );
    const source = {
      area: field('select', 'Area', { '#options': 'areas' }),
      tag: field('webform_term_checkboxes', 'Tag', { '#vocabulary': 'tags' }),
    };
    const { diagnostics, update } = renderWebform({ source, resolveOptions });
    expect(screen.getByRole('status').textContent).toBe('Loading the form…');
    expect((await screen.findByLabelText('<tags>')).name).toBe('tag[4]');
    update({ resolveOptions: (request) => resolveOptions(request) });
    expect([labels('area'), diagnostics, resolveOptions.mock.calls.length]).toEqual([['- None -', 'North'], [], 2]);
  });

  test('a resolver that fails leaves a diagnostic', async () => {
    const onError = vi.fn();
    const source = { tag: field('webform_term_select', 'Tag') };
    const { diagnostics } = renderWebform({ source, onError, resolveOptions: () => Promise.reject(new Error('Down')) });
    await screen.findByRole('note');
    await waitFor(() => expect(diagnostics).toEqual([expect.stringContaining('resolveOptions')]));
    expect(onError).toHaveBeenCalledOnce();
  });

  test('captcha is a slot', () => {
    const { diagnostics, update } = renderWebform({ source: { captcha: { '#type': 'captcha' } } });
    expect(diagnostics).toEqual([expect.stringContaining('captcha={')]);
    update({ captcha: <p>Widget</p> });
    expect([screen.getByText('Widget').tagName, screen.queryByRole('note')]).toEqual(['P', null]);
  });

  test('computed Twig needs the extension, and follows the answers with it', () => {
    const template = "{{ data.n * 2 }} {{ webform_token('[webform:id]', webform_submission) }}";
    const source = {
      id: 'sum',
      elements: { n: field('number', 'N'), twice: field('webform_computed_twig', 'Twice', { '#template': template }) },
    };
    const { container } = renderWebform({ source }, { extensions: [twig] });
    fill('n', '21');
    expect(container.querySelector('.webform-computed').textContent).toBe('42 sum');
    expect(renderWebform({ source }).diagnostics).toEqual([expect.stringContaining('extensions={[twig]}')]);
  });

  test('a file with nowhere to go is refused aloud', async () => {
    const { user, diagnostics } = renderWebform({ source: { letter: field('managed_file', 'Letter') } });
    await user.upload(control('files[letter]'), new File(['Hi'], 'hi.txt'));
    expect((await screen.findByRole('alert')).textContent).toContain('cannot take files');
    expect(diagnostics).toEqual([expect.stringContaining('<Webform upload>')]);
  });

  test('tokens are given, or left out with a diagnostic', () => {
    const source = {
      a: field('textfield', '[site:name] [note: kept]', { '#default_value': '[site:mail][node:title:clear]' }),
    };
    const { diagnostics } = renderWebform({ source, tokens: { 'site:name': '<Garden>' } });
    expect([control('a').labels[0].textContent, control('a').value]).toEqual(['<Garden> [note: kept]', '']);
    expect(diagnostics).toEqual([expect.stringContaining('[site:mail]')]);
  });
});

describe('starting values', () => {
  test('the query fills only what may be prepopulated', async () => {
    const source = {
      a: field('textfield', 'A', { '#prepopulate': true }),
      b: field('textfield', 'B'),
      c: field('checkboxes', 'C', { '#prepopulate': true, '#options': 'yes_no' }),
      d: field('webform_link', 'D', { '#prepopulate': true }),
      e: field('hidden', 'E', { '#default_value': '[current-page:query:b]' }),
    };
    history.replaceState(null, '', '?a=[webform:id]&b=2&c[]=No&d[title]=Home');
    onTestFinished(() => history.replaceState(null, '', '?'));
    const { press, sent } = renderWebform({ source });
    await press('submit');
    expect(sent()).toEqual({ a: '[webform:id]', b: '', c: ['No'], d: { title: 'Home', url: '' }, e: '2' });
  });

  const stored = ownForms.flatMap(({ name, read }) => {
    const { data } = JSON.parse(read('journeys.json'))[0];
    return /^(wizard|states_cross_page|computed)/.test(name) ? [] : [[name, read('fields.json'), data]];
  });
  test.each(stored)('%s submits the stored data that it is given', async (_name, source, defaultValues) => {
    const { press, sent } = renderWebform({ source, defaultValues, upload: vi.fn() });
    await press('submit');
    expect(comparable(sent())).toEqual(comparable(defaultValues));
  });

  test.each([
    [undefined, []],
    [{ id: 2 }, ['member']],
    [{ id: 7, roles: ['editor'] }, ['member', 'editor']],
    [{ id: 1, permissions: ['administer webform'] }, ['member', 'editor', 'secret']],
  ])('the user %j sees %j', (user, names) => {
    const source = {
      member: field('textfield', 'A', { '#access_create_roles': ['authenticated'] }),
      editor: field('textfield', 'B', { '#access_create_roles': ['editor'] }),
      secret: field('textfield', 'C', { '#private': true }),
    };
    renderWebform({ source, user });
    expect(Object.keys(source).filter(isShown)).toEqual(names);
  });

  test('a seed decides the order of randomized options', () => {
    const source = { day: field('select', 'Day', { '#options': 'days', '#options_randomize': true }) };
    const { update } = renderWebform({ source });
    const written = labels('day');
    update({ seed: 1 });
    expect(labels('day')).not.toEqual(written);
    expect(labels('day').toSorted()).toEqual(written.toSorted());
  });
});

describe('checks', () => {
  test.each([
    ['date', { '#date_date_min': 'today' }, { a: '2030-06-14' }, 'A must be 2030-06-15 or later.'],
    ['date', { '#date_date_max': '-18 years' }, { a: '2012-06-16' }, 'A must be 2012-06-15 or earlier.'],
    ['date', { '#date_min': 'now' }, { a: '2030-06-15' }, undefined],
    ['date', { '#date_days': ['1'] }, { a: '2030-06-15' }, 'A cannot be a Saturday.'],
    [
      'datetime',
      { '#date_min': 'now' },
      { 'a[date]': '2030-06-15', 'a[time]': '11:00' },
      'A must be 2030-06-15 12:00 or later.',
    ],
    ['datetime', { '#date_date_max': 'today' }, { 'a[date]': '2030-06-15', 'a[time]': '23:00' }, undefined],
    [
      'datetime',
      { '#date_time_max': '18:00' },
      { 'a[date]': '2030-06-15', 'a[time]': '18:01' },
      'A must be 18:00 or earlier.',
    ],
    ['webform_time', { '#min': '8 am' }, { a: '07:59' }, 'A must be 08:00 or later.'],
    ['webform_email_multiple', { '#cardinality': 1 }, { a: 'a@example.com, b@example.com' }, 'A takes at most 1.'],
    ['textfield', { '#input_mask': '99999[-9999]' }, { a: '123' }, 'A must look like 99999-9999.'],
    ['textfield', { '#pattern': '\\d', '#pattern_error': 'One <b>digit</b>.' }, { a: 'x' }, 'One digit.'],
    ['textfield', { '#multiple': true, '#required': true, '#required_error': 'Give one.' }, {}, 'Give one.'],
    ['webform_rating', { '#required': true }, {}, 'A is required.'],
  ])('%s %j with %j', async (type, properties, values, error) => {
    vi.useFakeTimers({ now: new Date('2030-06-15T12:00:00Z'), toFake: ['Date'] });
    const { press, errors, sent } = renderWebform({ source: { a: field(type, 'A', properties) } });
    for (const [name, value] of Object.entries(values)) fill(name, value);
    await press('submit');
    expect([errors()[0], sent() === undefined]).toEqual([error, error !== undefined]);
  });

  test('a date with a time takes the site’s offset', async () => {
    const { press, sent } = renderWebform({ source: { a: field('datetime', 'A') }, timeZone: 'Europe/Berlin' });
    fill('a[date]', '2030-06-15');
    fill('a[time]', '09:30');
    await press('submit');
    expect(sent()).toEqual({ a: '2030-06-15T09:30:00+0200' });
  });

  test('an error about a whole element goes once it is put right', async () => {
    const source = {
      tags: field('textfield', 'Tags', { '#multiple': true, '#required': true }),
      mail: field('webform_email_confirm', 'Mail'),
    };
    const { press, errors } = renderWebform({ source });
    fill('mail[mail_1]', 'a@example.com');
    await press('submit');
    await press('add');
    expect(errors()).toHaveLength(2);
    fill('tags[items][1][_item_]', 'red');
    fill('mail[mail_2]', 'a@example.com');
    expect(errors()).toEqual([]);
  });

  test('a counter counts as the visitor types, in the form’s words', async () => {
    const properties = { '#counter_type': 'word', '#counter_maximum': 2, '#counter_maximum_message': '%d to go' };
    const { container } = renderWebform({ source: { a: field('textarea', 'A', properties) } });
    const counter = () => container.querySelector(`#${control('a').getAttribute('aria-describedby')}`).textContent;
    fill('a', 'one');
    expect(counter()).toBe('1 to go');
    fill('a', 'one two three');
    expect(counter()).toBe('Words too many: 1');
  });
});

test('"N/A" answers a required question', async () => {
  const properties = {
    '#required': true,
    '#na_answer': true,
    '#questions': { pool: 'Pool' },
    '#answers': { 1: 'Poor' },
  };
  const { user, press, errors, sent } = renderWebform({ source: { a: field('webform_likert', 'A', properties) } });
  await press('submit');
  expect(errors()).toEqual(['Pool is required.']);
  await user.click(screen.getByLabelText('N/A'));
  expect(errors()).toEqual([]);
  await press('submit');
  expect(sent()).toEqual({ a: { pool: 'N/A' } });
});

test('a module’s own composite works from the parts that /fields lists', async () => {
  const parts = {
    note: { '#type': 'webform_markup', '#markup': 'In metres' },
    box: { '#type': 'container', width: field('number', 'Width') },
  };
  const { container, diagnostics, press, sent } = renderWebform({
    source: { size: field('garden_plot', 'Size', { '#webform_composite_elements': parts }) },
  });
  expect([container.querySelector('.webform-markup').textContent, diagnostics]).toEqual(['In metres', []]);
  fill('size[width]', '3');
  await press('submit');
  expect(sent()).toEqual({ size: { width: '3' } });
});

describe('rows', () => {
  const values = () => [...document.querySelectorAll('input[type="text"]')].map(({ value }) => value);

  test('move with their first values, and the focus follows', async () => {
    const { user, press, sent } = renderWebform({
      source: { tags: field('textfield', 'Tags', { '#multiple': true, '#default_value': ['a', 'b'] }) },
    });
    expect(values()).toEqual(['a', 'b', '']);
    await user.click(screen.getByRole('button', { name: 'Add a row after Tags 1' }));
    await user.keyboard('new');
    await user.click(screen.getByRole('button', { name: 'Move Tags 3 up' }));
    await user.click(screen.getByRole('button', { name: 'Remove Tags 1' }));
    expect([values(), document.activeElement.name]).toEqual([['b', 'new', ''], 'tags[items][0][_item_]']);
    await press('submit');
    expect(sent()).toEqual({ tags: ['b', 'new'] });
  });

  test('take every kind of part with them', async () => {
    const parts = {
      when: field('datetime', 'When'),
      likes: field('checkboxes', 'Likes', { '#options': 'yes_no' }),
      seat: field('webform_radios_other', 'Seat', { '#options': 'yes_no' }),
      file: field('managed_file', 'File'),
    };
    const second = { when: '2030-06-15T09:30:00+0000', likes: ['No'], seat: 'Roof', file: '9' };
    const source = { rows: field('webform_custom_composite', 'Rows', { '#element': parts }) };
    const { user, press, sent } = renderWebform({
      source,
      upload: vi.fn(),
      defaultValues: { rows: [{ likes: ['Yes'], seat: 'Yes' }, second] },
    });
    await user.click(screen.getByRole('button', { name: 'Remove Rows 1' }));
    await press('submit');
    expect(sent()).toEqual({ rows: [second] });
  });

  test('stop at their limits', async () => {
    const source = {
      tags: field('textfield', 'Tags', { '#multiple': 2, '#multiple__min_items': 2, '#default_value': ['a', 'b'] }),
    };
    const { user, button } = renderWebform({ source });
    await user.click(screen.getByRole('button', { name: 'Remove Tags 1' }));
    expect([values(), button('add')]).toEqual([['b', ''], undefined]);
  });
});

describe('conditions', () => {
  test('a required field that is disabled keeps its answer, where Drupal would refuse the form', async () => {
    const source = {
      lock: field('checkbox', 'Lock'),
      name: field('textfield', 'Name', { '#required': true, '#states': { disabled: when('lock', { checked: true }) } }),
    };
    const { user, press, sent } = renderWebform({ source });
    fill('name', 'Alex');
    await user.click(control('lock'));
    await press('submit');
    expect(sent()).toEqual({ lock: '1', name: 'Alex' });
  });

  test('a cycle ends, and a field may depend on itself', async () => {
    const shownBy = (other) => ({ '#default_value': 'x', '#states': { visible: when(other, { filled: true }) } });
    const { press, sent } = renderWebform({
      source: {
        a: field('textfield', 'A', shownBy('b')),
        b: field('textfield', 'B', shownBy('a')),
        c: field('textfield', 'C', shownBy('c')),
      },
    });
    expect(['a', 'b', 'c'].map(isShown)).toEqual([true, true, true]);
    await press('submit');
    expect(sent()).toEqual({ a: 'x', b: 'x', c: 'x' });
  });

  test('what cannot be evaluated is reported, and hides nothing', () => {
    const states = {
      visible: when('gone', { checked: true }),
      invisible: when('a', { value: { pattern: '(' } }),
      shiny: when('a', { filled: true }),
    };
    const { diagnostics } = renderWebform({
      source: { a: field('textfield', 'A'), b: field('textfield', 'B', { '#states': states }) },
    });
    expect([isShown('b'), diagnostics]).toEqual([
      true,
      ['matches no field', 'is ignored', 'Unknown state'].map((text) => expect.stringContaining(text)),
    ]);
  });

  test('look at the parts of a date, a computed value and a table’s row', () => {
    const source = {
      at: field('datetime', 'At'),
      echo: field('webform_computed_token', 'Echo', { '#template': '[webform_submission:values:at:raw]' }),
      a: field('textfield', 'A', { '#states': { visible: when('at[date]', { value: '2030-06-15' }) } }),
      grid: {
        '#type': 'webform_table',
        row: {
          '#type': 'webform_table_row',
          '#states': { visible: when('echo', { filled: true }) },
          b: field('textfield', 'B'),
        },
      },
    };
    renderWebform({ source });
    fill('at[date]', '2030-06-15');
    expect(['a', 'b'].map(isShown)).toEqual([true, false]);
    fill('at[time]', '09:30');
    expect(['a', 'b'].map(isShown)).toEqual([true, true]);
  });

  test('a key press renders only its field and those that depend on it', () => {
    const rendered = new Set();
    const input = (props) => (rendered.add(props.attributes.name), (<Input {...props} />));
    const source = Object.fromEntries(
      Array.from({ length: 200 }, (_, index) => [
        `f${index}`,
        field('textfield', 'F', index % 2 ? { '#states': { visible: when(`f${index - 1}`, { filled: true }) } } : {}),
      ]),
    );
    const onChange = vi.fn();
    renderWebform({ source, onChange }, { components: { input } });
    rendered.clear();
    fill('f10', 'x');
    expect([...rendered]).toEqual(['f10', 'f11']);
    expect(onChange.mock.lastCall[0].data.f10).toBe('x');
  });
});

test.each(ownForms)('$name hydrates without a warning', async ({ read }) => {
  const complaints = vi.spyOn(console, 'error');
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const tree = (
    <StrictMode>
      <Webform source={read('webform.yml')} optionSets={optionSets} onSubmit={vi.fn()} />
    </StrictMode>
  );
  const host = document.body.appendChild(document.createElement('div'));
  host.append(document.createRange().createContextualFragment(renderToString(tree)));
  const form = host.querySelector('form');
  const root = await act(() => hydrateRoot(host, tree, { onRecoverableError: console.error }));
  expect([host.querySelector('form') === form, form.elements.length > 1, complaints.mock.calls]).toEqual([
    true,
    true,
    [],
  ]);
  act(() => root.unmount());
  host.remove();
});
