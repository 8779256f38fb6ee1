import { createDrupalClient, DrupalPage } from '@render-array/drupal';
import { RenderArrayProvider } from '@render-array/react';
import { configure, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import exchanges from './support/picnic.json' with { type: 'json' };

// What a site with Webform 6.3 answered as a visitor went through a wizard of ours, in order.

configure({ asyncUtilTimeout: 30_000 });
// jsdom lacks this, and the ids here need no escaping.
vi.stubGlobal('CSS', { escape: (id) => id });

async function open() {
  const [requests, diagnostics] = [[], []];
  async function fetch(url, { method = 'GET', body }) {
    const { reply, ...recorded } = exchanges[requests.length];
    expect({ method, url: url.replace('https://cms.example.com', '') }).toEqual(recorded);
    const entries = [...(typeof body === 'string' ? new URLSearchParams(body) : (body ?? []))];
    requests.push(entries.filter(([name]) => !/^(form_|ajax_page_state|_)/.test(name)).map((entry) => entry.join('=')));
    return Response.json(reply);
  }
  render(
    <RenderArrayProvider onDiagnostic={({ message }) => diagnostics.push(message)}>
      <DrupalPage client={createDrupalClient({ baseUrl: 'https://cms.example.com', fetch })} path="/webform/picnic" />
    </RenderArrayProvider>,
  );
  await screen.findByRole('textbox', { name: /^Name/ });
  return { requests, diagnostics, user: userEvent.setup({ delay: null }) };
}

const box = (name) => screen.getByRole('checkbox', { name });
const textbox = (name) => screen.queryByRole('textbox', { name });

test('a wizard is filled in, gains a row by Ajax, and is sent', async () => {
  const { requests, diagnostics, user } = await open();
  await user.type(textbox(/^Name/), 'Ann');
  await user.click(box('I am driving'));
  await user.type(screen.getByRole('spinbutton'), '3');
  await user.type(textbox('Kind of van'), 'Red');
  await user.click(box('Everything'));
  expect(textbox('Which drink')).toBeNull();
  await user.selectOptions(screen.getByRole('listbox'), ['tea', '_other_']);
  await user.type(textbox('Which drink'), 'Cider');
  await user.click(screen.getByRole('button', { name: 'Onward' }));

  await user.selectOptions(await screen.findByRole('combobox', { name: 'Topic' }), 'Dogs');
  // An answer on the first page rules this one out.
  expect([textbox('Station'), screen.getByLabelText('Station').name]).toEqual([null, 'station']);
  await user.type(screen.getByRole('textbox'), 'Bo');
  await user.click(screen.getByRole('button', { name: 'One more' }));
  await waitFor(() => expect(screen.getAllByRole('textbox')).toHaveLength(2));
  await user.type(screen.getAllByRole('textbox')[1], 'Cy');
  await user.click(screen.getByRole('button', { name: 'Submit' }));
  await screen.findByText('See you there, Ann.');

  expect(requests[1].join('&')).toBe(
    'name=Ann&driving=1&seats=3&van=Red&food[bread]=bread&food[fruit]=fruit&food[all]=all&' +
      'drinks[select][]=tea&drinks[select][]=_other_&drinks[other]=Cider&op=Onward',
  );
  expect(requests[3].join('&')).toBe(
    'topic=2&station=&guests[items][0][_item_]=Bo&guests[items][1][_item_]=Cy&op=Submit',
  );
  expect(diagnostics).toEqual([]);
});

test('a hidden answer counts as blank, and its whole form item is hidden', async () => {
  const { user } = await open();
  await user.click(box('I am driving'));
  fireEvent.change(screen.getByRole('slider'), { target: { value: '4' } });
  expect([screen.getByRole('spinbutton').value, textbox('Kind of van')?.name]).toEqual(['4', 'van']);
  await user.click(box('I am driving'));
  expect([screen.queryByRole('spinbutton'), textbox('Kind of van')]).toEqual([null, null]);
});

test.each([
  [
    ['Bread', 'Fruit'],
    ['bread', 'fruit', 'all'],
  ],
  [['Everything', 'Bread'], ['fruit']],
  [['Everything', 'Everything'], []],
  [['Everything', 'Nothing'], ['none']],
  [['Nothing', 'Fruit'], ['fruit']],
])('ticking %j leaves %j', async (labels, wanted) => {
  const { user } = await open();
  for (const label of labels) await user.click(box(label));
  expect(screen.queryAllByRole('checkbox', { checked: true }).map(({ value }) => value)).toEqual(wanted);
});

test('a form item that starts hidden is shown by the conditions of the table in it', async () => {
  const input = (name, type) => ({ '#theme': `input__${type}`, '#attributes': { type, name, 'aria-label': name } });
  const states = JSON.stringify({ visible: { '[name="more"]': { checked: true } } });
  const rooms = {
    '#theme_wrappers': ['form_element'],
    '#wrapper_attributes': { class: 'js-webform-states-hidden' },
    '~1': { '#markup': `<table data-drupal-states='${states}'><tbody><tr><td>` },
    attic: input('attic', 'checkbox'),
    '~2': { '#markup': '</td></tr></tbody></table>' },
  };
  const form = { '#type': 'form', '#theme_wrappers': ['form'], more: input('more', 'checkbox'), rooms };
  const fetch = async () => Response.json({ ...exchanges[0].reply, content: { '#rendered': true, form } });
  render(<DrupalPage client={createDrupalClient({ baseUrl: 'https://cms.example.com', fetch })} path="/rooms" />);
  await screen.findByRole('checkbox', { name: 'more' });
  expect(screen.queryByRole('checkbox', { name: 'attic' })).toBeNull();
  fireEvent.click(box('more'));
  expect(box('attic').checked).toBe(false);
});
