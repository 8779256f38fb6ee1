import { RenderArray, useForm } from '@render-array/react';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useActionState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { app, button, deferred, form, mount, summary, text } from '../helpers';

const required = (title, more) => text(title, { '#required': true, ...more });
const save = (user) => user.click(screen.getByText('Save'));
const Pending = () => <output>{String(useForm().pending)}</output>;

describe('onSubmit', () => {
  test('gets the values, the trigger and the form data, and gives bare fields a form', async () => {
    const onSubmit = vi.fn();
    const { control, user } = mount(
      { a: { '#type': 'email' }, one: { go: button('Go') }, two: { go: button('Go') } },
      {},
      { onSubmit },
    );
    await user.type(control('a'), 'a@example.com');
    await user.click(screen.getAllByText('Go')[0]);
    const [{ values, trigger, formData }] = onSubmit.mock.lastCall;
    expect([values, trigger, [...formData]]).toEqual([
      { a: 'a@example.com' },
      'one.go',
      [
        ['a', 'a@example.com'],
        ['op', 'Go'],
      ],
    ]);
  });

  test('is not called again while it is pending', async () => {
    const reply = deferred();
    const onSubmit = vi.fn(() => reply.promise);
    const { user } = mount(form({ status: <Pending /> }), {}, { onSubmit });
    await save(user);
    await save(user);
    expect([onSubmit.mock.calls.length, screen.getByRole('status').textContent]).toEqual([1, 'true']);
    await act(async () => reply.resolve());
    await save(user);
    expect(onSubmit).toHaveBeenCalledTimes(2);
  });

  test('may return errors, which are text; one with no field is in the summary', async () => {
    const onSubmit = async () => ({ errors: { nowhere: '<b>Closed</b>', 'g][a': 'Taken' } });
    const { control, user } = mount(form({ g: { '#tree': true, a: text('A') } }), {}, { onSubmit });
    await save(user);
    expect(summary()).toEqual(['<b>Closed</b>', 'Taken']);
    await user.type(control('g[a]'), 'x');
    expect(summary()).toEqual(['<b>Closed</b>']);
  });

  test.each([
    [
      'throws',
      () => {
        throw new Error('Down');
      },
    ],
    ['rejects', () => Promise.reject(new Error('Down'))],
  ])('if it %s, the form says so and keeps the text', async (_name, onSubmit) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { control, user } = mount(form({ a: text('A') }), {}, { onSubmit });
    await user.type(control('a'), 'kept{Enter}');
    expect([summary(), control('a').value]).toEqual([
      ['The form could not be sent. Your answers are still here; try again.'],
      'kept',
    ]);
    expect(log).toHaveBeenCalledWith(new Error('Down'));
    log.mockRestore();
  });

  test('without it, only a valid form is left to the browser', () => {
    const { container, control } = mount(form({ a: required('A') }));
    expect(fireEvent.submit(container.firstChild)).toBe(false);
    fireEvent.change(control('a'), { target: { value: 'x' } });
    expect(fireEvent.submit(container.firstChild)).toBe(true);
  });

  test('a React action gets valid data once, and its errors show each time without losing text', async () => {
    const [posts, user] = [[], userEvent.setup()];
    let reply = deferred();
    function Page() {
      const [errors, action] = useActionState((_last, formData) => (posts.push(formData.get('a')), reply.promise), {});
      return <RenderArray array={form({ a: required('A'), status: <Pending /> })} action={action} errors={errors} />;
    }
    render(<Page />);
    await save(user);
    for (const letter of 'xy') {
      await user.type(screen.getByLabelText('A'), `${letter}{Enter}{Enter}`);
      expect([summary(), screen.getByRole('status').textContent]).toEqual([[], 'true']);
      await act(async () => reply.resolve({ a: 'Taken' }));
      expect([summary(), document.activeElement.className]).toEqual([['Taken'], 'form-error-summary']);
      reply = deferred();
    }
    expect(posts).toEqual(['x', 'xy']);
  });
});

describe('after a failed submit', () => {
  const array = form({
    a: required('A', { '#description': 'Help' }),
    box: { '#type': 'details', '#title': 'Box', b: { '#type': 'email', '#title': 'B', '#required': true } },
  });

  test('errors are tied to their controls, and the summary has focus and links to them', async () => {
    const { container, control, user } = mount(array);
    await save(user);
    expect(document.activeElement.className).toBe('form-error-summary');
    expect(
      control('a')
        .getAttribute('aria-describedby')
        .split(' ')
        .map((id) => document.getElementById(id).textContent),
    ).toEqual(['Help', 'A is required.']);
    expect(container.querySelector('details').open).toBe(true);
    await user.click(screen.getByRole('link', { name: 'B is required.' }));
    expect(document.activeElement).toBe(control('b'));
  });

  test('an error goes once it is put right, and not before; its details stays open', async () => {
    const { container, control, user } = mount(array);
    await save(user);
    await user.type(control('b'), 'b@example');
    expect(summary()).toEqual(['A is required.', 'B must be an email address, such as name@example.com.']);
    await user.type(control('b'), '.com');
    expect([
      summary(),
      control('b').ariaInvalid,
      container.querySelector('details').open,
      document.activeElement.name,
    ]).toEqual([['A is required.'], null, true, 'b']);
  });

  test('an error from #validate goes when another field puts it right', async () => {
    const same = (_form, state) => state.getValue('a') === state.getValue('b') || state.setErrorByName('b', 'Differs');
    const { control, user } = mount(
      form({ '#validate': [same], a: text('A'), b: text('B', { '#default_value': 'xy' }) }),
    );
    await user.type(control('a'), 'x{Enter}');
    expect(summary()).toEqual(['Differs']);
    await user.type(control('a'), 'y');
    expect(summary()).toEqual([]);
  });

  test('an async validator holds the submit, and is asked again on an edit', async () => {
    const isFree = async (element, state) => (await element['#value']) === 'ann' && state.setError(element, 'Taken');
    const onSubmit = vi.fn();
    const { control, user } = mount(
      form({ a: text('A', { '#element_validate': ['isFree'] }) }),
      { callbacks: { isFree } },
      { onSubmit },
    );
    await user.type(control('a'), 'ann{Enter}');
    await waitFor(() => expect(summary()).toEqual(['Taken']));
    await user.type(control('a'), 'e');
    await waitFor(() => expect(summary()).toEqual([]));
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('an error goes when #states hides its field, which is then not validated', async () => {
    const onSubmit = vi.fn();
    const states = { invisible: { ':input[name="skip"]': { checked: true } } };
    const { control, user } = mount(
      form({ skip: { '#type': 'checkbox' }, g: { '#type': 'container', '#states': states, a: required('A') } }),
      {},
      { onSubmit },
    );
    await save(user);
    await user.click(control('skip'));
    expect(summary()).toEqual([]);
    await save(user);
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test('every string can be translated', async () => {
    const messages = { required: '@title fehlt.', summary_many: ({ count }) => `${count} Fehler` };
    await save(mount(array, { messages }).user);
    expect(screen.getByRole('alert').textContent).toBe('2 FehlerA fehlt.B fehlt.');
  });
});

describe('the errors prop', () => {
  test('written inline, does not bring back an error that was edited away', async () => {
    const page = () => app(form({ a: text('A') }), {}, { errors: { a: 'Wrong' } });
    const { rerender } = render(page());
    await userEvent.type(screen.getByLabelText('A'), 'x');
    rerender(page());
    expect(screen.queryByText('Wrong')).toBeNull();
    rerender(app(form({ a: text('A') }), {}, { errors: { a: 'Still wrong' } }));
    expect(screen.getByLabelText('A').ariaInvalid).toBe('true');
  });

  test('lists at once what no field can show', () => {
    mount(form({ a: text('A'), h: { '#type': 'hidden' } }), {}, { errors: { a: 'Inline', h: 'Hidden', gone: 'Gone' } });
    expect(summary()).toEqual(['Gone', 'Hidden']);
  });
});
