import { RenderArray, RenderArrayProvider, useField } from '@render-array/react';
import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { button, deferred, form, mount, summary, text } from '../helpers';

const hidden = (value) => ({ '#type': 'hidden', '#value': value });

/** A form whose driver answers with other arrays, as a site would. */
function site(first, handlers, options = {}) {
  const handle = createRef();
  function Page() {
    const [array, show] = useState(first);
    const driver = {
      submit: (request) => handlers.submit?.(request, show),
      ajax: (request) => handlers.ajax?.(request, show),
    };
    return <RenderArray array={array} driver={driver} formRef={handle} />;
  }
  render(
    <RenderArrayProvider {...options}>
      <Page />
    </RenderArrayProvider>,
  );
  return { handle, user: userEvent.setup() };
}

test('a driver gets the button and what a browser would post, and no callback of the array runs', async () => {
  const [posts, validator] = [[], vi.fn()];
  const Stars = () => {
    const { setValue } = useField();
    return <i onClick={() => setValue('4')}>Stars</i>;
  };
  const array = form({
    a: text('A', { '#element_validate': [validator] }),
    stars: text('Stars', { '#theme': 'input__stars', '#title': '' }),
    off: text('Off', { '#disabled': true }),
    note: { '#markup': '<input name="loose" value="1">', '#allowed_tags': ['input'] },
    save: button('Save'),
    z: text('Z', { '#default_value': 'z' }),
  });
  const submit = ({ trigger, getFormData }) =>
    void posts.push([trigger.path, trigger.value, [...getFormData()].join(' ')]);
  const { user } = site(array, { submit }, { components: { input__stars: Stars } });
  await user.click(screen.getByText('Stars'));
  await user.type(screen.getByLabelText('A'), 'x{Enter}');
  expect(posts).toEqual([['save', 'Save', 'a,x stars,4 loose,1 op,Save z,z form_id,sample']]);
  expect(validator).not.toHaveBeenCalled();
});

test.each([
  ['a plain button', {}, {}, ['A is required.', 'N must be 5 or more.']],
  ['formnovalidate', {}, { '#attributes': { formnovalidate: true } }, []],
  ['novalidate', { '#attributes': { novalidate: true } }, {}, []],
  ['#ajax', {}, { '#ajax': true }, []],
])('with %s, only what a browser would refuse is refused', async (_name, root, save, errors) => {
  const call = vi.fn();
  const array = form({
    ...root,
    a: text('A', { '#required': true }),
    n: { '#type': 'number', '#title': 'N', '#min': 5, '#default_value': 1 },
    gone: text('Gone', { '#required': true, '#states': { visible: () => false } }),
    save: button('Save', save),
  });
  await site(array, { submit: call, ajax: call }).user.click(screen.getByText('Save'));
  expect([summary(), call.mock.calls.length]).toEqual([errors, errors.length > 0 ? 0 : 1]);
});

test('calls go one at a time, each sees the last reply, and a submit waits for them', async () => {
  const page = (id) =>
    form({ id: hidden(id), a: text('A', { '#ajax': true }), b: { '#type': 'checkbox', '#title': 'B', '#ajax': true } });
  const [seen, replies] = [[], [deferred(), deferred()]];
  const note = ({ trigger, getFormData }) => seen.push(`${trigger.name} ${getFormData().get('id')}`);
  async function ajax(request, show) {
    const count = note(request);
    request.onProgress(0.5);
    await replies[count - 1].promise;
    show(page(String(count)));
  }
  const { user } = site(page('0'), { ajax, submit: (request) => void note(request) });
  await user.type(screen.getByLabelText('A'), 'abc');
  await user.click(screen.getByLabelText('B'));
  await user.click(screen.getByText('Save'));
  expect([seen, screen.getByRole('progressbar').value, screen.getByText('Save').ariaBusy]).toEqual([
    ['a 0'],
    0.5,
    'true',
  ]);
  for (const reply of replies) await act(async () => reply.resolve());
  await waitFor(() => expect(seen).toEqual(['a 0', 'b 1', 'op 2']));
});

test("a reply's values win, but for edits made since the request", async () => {
  const page = (...values) =>
    form({
      ...values.map((value, index) => text(`Row ${index}`, { '#default_value': value })),
      go: button('Go', { '#ajax': true }),
    });
  const reply = deferred();
  async function ajax(_request, show) {
    const upTo = handle.current.getEditMark();
    await reply.promise;
    handle.current.discardEdits({ names: ['0', '1'], upTo });
    show(page('B', 'C', 'D'));
  }
  const { user, handle } = site(page('', '', ''), { ajax });
  for (const [index, letter] of [...'abc'].entries()) await user.type(screen.getByLabelText(`Row ${index}`), letter);
  await user.click(screen.getByText('Go'));
  await user.type(screen.getByLabelText('Row 1'), '!');
  await act(async () => reply.resolve());
  expect(screen.getAllByRole('textbox').map(({ value }) => value)).toEqual(['B', 'b!', 'c']);
});

test("a reply's #errors take focus each time, and a parent's is printed once", async () => {
  const page = (errors) =>
    form({
      g: {
        '#type': 'fieldset',
        '#title': 'G',
        '#errors': errors,
        a: text('A', { '#errors': errors }),
        b: text('B', { '#errors': errors }),
      },
    });
  const { user } = site(page(), { submit: async (_request, show) => show(page('Wrong')) });
  for (const letter of 'xy') {
    await user.type(screen.getByLabelText('A'), `${letter}{Enter}`);
    await waitFor(() => expect(document.activeElement.className).toBe('form-error-summary'));
    expect([summary(), screen.getAllByText('Wrong').length]).toEqual([['Wrong'], 2]);
    expect(screen.getAllByRole('textbox').map(({ ariaInvalid }) => ariaInvalid)).toEqual(['true', 'true']);
  }
});

test('a failure for the whole form keeps what was typed, and the form can be sent again', async () => {
  const submit = vi.fn().mockResolvedValueOnce({ errors: { '': 'The site is down.' } });
  const { user } = site(form({ a: text('A') }), { submit });
  await user.type(screen.getByLabelText('A'), 'kept{Enter}');
  expect([summary(), screen.getByLabelText('A').value]).toEqual([['The site is down.'], 'kept']);
  await user.click(screen.getByText('Save'));
  expect([summary(), submit.mock.calls.length]).toEqual([[], 2]);
});

test('the handle enters, presses and focuses by name', async () => {
  const [formRef, calls] = [createRef(), []];
  const note = ({ trigger, getFormData }) => void calls.push([trigger.name, getFormData().get('a')]);
  const array = form({
    box: { '#type': 'details', '#title': 'Box', a: text('A', { '#ajax': true }) },
    update: button('Update', { '#name': 'update' }),
  });
  const { control } = mount(array, {}, { formRef, driver: { submit: note, ajax: note } });
  await act(async () => formRef.current.enter('a', '1'));
  let sent;
  await act(async () => {
    formRef.current.setInput({ a: '2' });
    sent = formRef.current.submit('update');
  });
  act(() => formRef.current.focus('a'));
  expect([await sent, calls.join(' ')]).toEqual([true, 'a,1 update,2']);
  expect([document.activeElement, document.querySelector('details').open]).toEqual([control('a'), true]);
  await expect(formRef.current.submit('nope')).rejects.toThrow('The form has no button "nope"');
});
