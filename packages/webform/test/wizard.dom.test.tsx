import { createWebformClient, WebformError } from '@render-array/webform';
import { screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { form } from './support/forms';
import { control, field, isShown, renderWebform, when } from './support/render';

const page = (title, children, more = {}) => ({ ...field('webform_wizard_page', title, more), ...children });
const three = {
  one: page('One', { name: field('textfield', 'Name') }),
  two: page('Two', { town: field('textfield', 'Town') }),
  three: page('Three', { remark: field('textfield', 'Remark') }),
};
const single = { name: field('textfield', 'Name') };

describe('pages', () => {
  test('Enter goes forward, and the new page takes the focus', async () => {
    const { user, page } = renderWebform({ source: three });
    await user.type(control('name'), 'Alex{Enter}');
    await user.type(control('town'), 'Exampleton{Enter}');
    expect(page()).toBe('three');
    expect(document.activeElement).toBe(screen.getByRole('group', { name: 'Three' }));
  });

  test('the buttons follow the answers where the last page has a condition', async () => {
    const source = {
      one: page('One', { more: field('checkbox', 'More') }),
      two: page('Two', single, { '#states': { visible: when('more', { checked: true }) } }),
    };
    const { user, button, press, sent } = renderWebform({ source });
    expect([!!button('next'), !!button('submit')]).toEqual([false, true]);
    await user.click(control('more'));
    expect([!!button('next'), !!button('submit')]).toEqual([true, false]);
    await user.click(control('more'));
    await press('submit');
    expect(sent()).toEqual({ more: '0', name: '' });
  });

  test('labels come from the page, then the actions', async () => {
    const { user, button, press } = renderWebform({ source: form('wizard').read('webform.yml') });
    expect(button('next').value).toBe('On to the trip');
    await user.type(control('given'), 'Alex');
    await press('next');
    expect([button('previous').value, button('next').value]).toEqual(['Back', 'Onward']);
  });

  test('progress names the page, and links back where the form asks', async () => {
    const settings = { wizard_progress_link: true, wizard_progress_pages: true, wizard_progress_percentage: true };
    const { user, press, page } = renderWebform({ source: three, settings });
    await press('next');
    expect(screen.getByRole('listitem', { current: 'step' }).textContent).toBe('Two');
    expect(screen.getByText('Page 2 of 4 · 33% done')).toBeTruthy();
    await user.click(screen.getByRole('button', { name: 'One' }));
    expect(page()).toBe('one');
  });

  test('a later page can quote an answer', async () => {
    const source = {
      ...three,
      two: page('Two', { town: field('textfield', 'Town of [webform_submission:values:name]') }),
    };
    const { user, press } = renderWebform({ source });
    await user.type(control('name'), '<b>Alex');
    await press('next');
    expect(control('town').labels[0].textContent).toBe('Town of <b>Alex');
  });

  test('a required preview lists labels, and only it can be sent', async () => {
    const source = {
      size: field('select', 'Size', { '#options': { s: 'Small' }, '#default_value': 's' }),
      blank: field('textfield', 'Blank'),
      news: field('checkbox', 'News'),
      letter: field('managed_file', 'Letter'),
      secret: field('hidden', 'Secret', { '#default_value': 'x' }),
    };
    const { container, user, button, press, sent } = renderWebform({
      source,
      settings: { preview: 2 },
      upload: () => 7,
    });
    expect(button('submit')).toBeUndefined();
    await user.upload(control('files[letter]'), new File(['Hi'], 'hi.txt'));
    await screen.findByText('hi.txt');
    await press('preview');
    expect([...container.querySelectorAll('dt, dd')].map((each) => each.textContent)).toEqual([
      'Size',
      'Small',
      'News',
      'No',
      'Letter',
      'hi.txt',
    ]);
    await press('previous');
    expect(screen.getByText('hi.txt')).toBeTruthy();
    await press('preview');
    await press('submit');
    expect(sent()).toEqual({ size: 's', blank: '', news: '0', letter: '7', secret: 'x' });
  });

  test('answers survive a translation and props written inline', async () => {
    const { user, press, update, sent } = renderWebform({ source: three });
    await user.type(control('name'), 'Alex');
    await press('next');
    await user.type(control('town'), 'Ly');
    update({ source: structuredClone(three), translation: { town: { '#title': 'Ville' } }, tokens: () => undefined });
    expect(document.activeElement).toBe(screen.getByLabelText('Ville'));
    await user.keyboard('on{Enter}');
    await press('submit');
    expect(sent()).toEqual({ name: 'Alex', town: 'Lyon', remark: '' });
  });
});

describe('a server’s errors', () => {
  test('take the visitor to the earliest page, and wait on the others', async () => {
    const onSubmit = vi.fn(async () => ({ errors: { town: 'No such town.', name: 'Taken.' } }));
    const { user, press, page, errors } = renderWebform({ source: three, onSubmit });
    await user.type(control('name'), 'Alex');
    for (const action of ['next', 'next', 'submit']) await press(action);
    await waitFor(() => expect([page(), errors()]).toEqual(['one', ['Taken.']]));
    expect([control('name').value, control('name').getAttribute('aria-invalid')]).toEqual(['Alex', 'true']);
    await waitFor(() => expect(document.activeElement.className).toContain('form-error-summary'));
    await press('next');
    expect([page(), errors()]).toEqual(['two', ['No such town.']]);
  });

  test('leave the preview of a form with no pages', async () => {
    const { press, errors } = renderWebform({
      source: single,
      settings: { preview: 2 },
      onSubmit: () => ({ errors: { name: 'Taken.' } }),
    });
    await press('preview');
    await press('submit');
    await waitFor(() => expect([isShown('name'), errors()]).toEqual([true, ['Taken.']]));
  });

  test('land on the right control, once', async () => {
    const source = {
      drink: field('webform_select_other', 'Drink', { '#options': { tea: 'Tea' } }),
      visit: field('webform_likert', 'Visit', {
        '#questions': { food: 'Food', staff: 'Staff' },
        '#answers': { 1: 'Poor' },
      }),
      tags: field('textfield', 'Tags', { '#multiple': true, '#multiple__min_items': 2 }),
    };
    const given = {
      'drink][select': 'A',
      drink: 'A',
      'visit][table][staff][likert_question': 'B',
      'tags][items][0][_item_': 'C',
      unknown: 'D',
    };
    const { container, user, press, errors } = renderWebform({ source, onSubmit: () => ({ errors: given }) });
    await user.type(control('tags[items][1][_item_]'), 'only');
    await press('submit');
    expect(errors()).toEqual(['D', 'A', 'B', 'C']);
    const invalid = [...container.querySelectorAll('[name][aria-invalid]')].map(({ name }) => name);
    expect(invalid).toEqual(['drink[select]', 'visit[staff]', 'tags[items][1][_item_]']);
  });

  test.each([
    [new WebformError('closed', 'For the log', { reason: 'Closed for lunch.' }), 'Closed for lunch.'],
    [new WebformError('timeout', 'For the log'), 'may or may not have arrived'],
    [new WebformError('forbidden', 'For the log'), 'You may not send this form'],
    [new Error('For the log'), 'could not be sent'],
  ])('that are thrown keep the answers: %s', async (error, text) => {
    const [onSubmit, onError] = [vi.fn().mockRejectedValue(error), vi.fn()];
    const { user, press, errors } = renderWebform({ source: single, onSubmit, onError });
    await user.type(control('name'), 'Alex');
    await press('submit');
    expect(errors()).toEqual([expect.stringContaining(text)]);
    expect([control('name').value, onSubmit.mock.calls.length, onError.mock.calls]).toEqual(['Alex', 1, [[error]]]);
  });

  test('nothing is sent twice, and the page stays, while a reply is awaited', async () => {
    const onSubmit = vi.fn(() => new Promise(() => {}));
    const { press, page } = renderWebform({ source: three, onSubmit });
    for (const action of ['next', 'next', 'submit', 'submit', 'previous']) await press(action);
    expect([onSubmit.mock.calls.length, page()]).toEqual([1, 'three']);
  });
});

describe('confirmation', () => {
  async function confirm(settings, props = {}) {
    const view = renderWebform({ source: single, settings, ...props });
    await view.user.type(control('name'), 'A&B');
    await view.press('submit');
    await waitFor(() => expect(document.activeElement).toBe(screen.getByRole('status')));
    return view;
  }

  test('takes the form’s place and the focus, and leads back to an empty form', async () => {
    const onComplete = vi.fn();
    const { user } = await confirm(
      { confirmation_message: '<p>Thanks, [webform_submission:values:name].</p>' },
      { onComplete },
    );
    expect([control('name'), document.activeElement.querySelector('p').textContent]).toEqual([null, 'Thanks, A&B.']);
    expect(onComplete).toHaveBeenCalledExactlyOnceWith({ data: { name: 'A&B' } });
    await user.click(screen.getByRole('button', { name: 'Back to the form' }));
    expect(control('name').value).toBe('');
  });

  test('of the type "message" stands above an empty form', async () => {
    await confirm({ confirmation_type: 'message' });
    expect([screen.getByRole('status').textContent, control('name').value]).toEqual([
      'Thank you. Your answers have been sent.',
      '',
    ]);
  });

  test.each([
    ['/thanks?to=[webform_submission:values:name]', [['/thanks?to=A%26B']]],
    ['<front>', [['/']]],
    [' java\nscript:alert(1)', []],
  ])('with the URL %j redirects to %j', async (url, calls) => {
    const onRedirect = vi.fn();
    await confirm({ confirmation_type: 'url', confirmation_url: url }, { onRedirect });
    expect(onRedirect.mock.calls).toEqual(calls);
  });
});

describe('with a client', () => {
  function site(...replies) {
    const fetch = vi.fn(async () => replies.shift()());
    return { fetch, connect: (baseUrl = '') => createWebformClient({ baseUrl, csrf: false, fetch }) };
  }
  const fields = () => Response.json(single);

  test('loads, sends, and shows the confirmation that Drupal gives', async () => {
    const { fetch, connect } = site(fields, fields, () => Response.json({ sid: 'u', confirmation_title: 'Done' }));
    const { user, press, update } = renderWebform({ client: connect(), id: 'contact' });
    await user.type(await screen.findByLabelText('Name'), 'Alex');
    update({ client: connect() });
    await press('submit');
    await screen.findByRole('heading', { name: 'Done' });
    expect(JSON.parse(fetch.mock.lastCall[1].body)).toEqual({ webform_id: 'contact', name: 'Alex' });
  });

  test('says that loading failed, and tries again when asked', async () => {
    const down = () => new Response('Down', { status: 503 });
    const onError = vi.fn();
    // StrictMode asks twice at first, and drops the first answer.
    const { user } = renderWebform({ client: site(down, down, fields).connect(), id: 'contact', onError });
    await user.click(await screen.findByRole('button', { name: 'Try again' }));
    await screen.findByLabelText('Name');
    expect(onError).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'server' }));
  });

  test('loads again for another language, and keeps the answers', async () => {
    const { connect } = site(fields, fields, () => Response.json({ name: field('textfield', 'Nom') }));
    const { user, update } = renderWebform({ client: connect(), id: 'contact' });
    await user.type(await screen.findByLabelText('Name'), 'Alex');
    update({ client: connect('/fr') });
    expect((await screen.findByLabelText('Nom')).value).toBe('Alex');
  });

  test('saves a draft without validating it', async () => {
    const { fetch, connect } = site(() => Response.json({ sid: 'u' }));
    const source = {
      id: 'contact',
      elements: { name: field('textfield', 'Name', { '#required': true }) },
      settings: { draft: 'all' },
    };
    await renderWebform({ client: connect(), source }).press('draft');
    await screen.findByText('Your draft is saved.');
    expect(JSON.parse(fetch.mock.lastCall[1].body)).toEqual({ webform_id: 'contact', name: '', draft: true });
  });

  test('sends nothing that onSubmit refuses', async () => {
    const { fetch, connect } = site();
    const { press, errors } = renderWebform({
      client: connect(),
      id: 'a',
      source: single,
      onSubmit: () => ({ errors: { '': 'Prove it.' } }),
    });
    await press('submit');
    expect([errors(), fetch.mock.calls]).toEqual([['Prove it.'], []]);
  });
});

test.each([
  [{ status: 'closed', settings: { form_close_message: '<p>Gone.</p>' } }, 'Gone.'],
  [{ status: 'scheduled', open: '2999-01-01T00:00:00' }, 'This form is not open yet.'],
  [{ status: 'scheduled', close: '2001-01-01T00:00:00' }, 'This form is closed.'],
])('%j shows a message and no form', (config, text) => {
  const { container } = renderWebform({ source: { id: 'a', elements: single, ...config } });
  expect(container.textContent).toBe(text);
});

test('the empty body of /elements is a closed form', () => {
  const { container, diagnostics } = renderWebform({ source: '' });
  expect([container.textContent, diagnostics]).toEqual([
    'This form is closed.',
    [expect.stringContaining('/elements')],
  ]);
});
