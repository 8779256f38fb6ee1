import { RenderArray } from '@render-array/react';
import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Activity, Suspense, use } from 'react';
import { expect, test, vi } from 'vitest';
import { button, deferred, form, mount, summary, text } from '../helpers';

test.each(['action', 'onSubmit'])('what %s gets was validated, though it was edited meanwhile', async (prop) => {
  const [answers, delivered] = [[], []];
  const slowCheck = () => answers[answers.push(deferred()) - 1].promise;
  const deliver = (given) => void delivered.push((given.formData ?? given).get('user'));
  const array = form({ user: text('User', { '#required': true, '#element_validate': [slowCheck] }) });
  const { user, control } = mount(array, {}, { [prop]: deliver });
  const answer = () => act(async () => answers.at(-1).resolve());
  await user.type(control('user'), 'ada{Enter}');
  await user.clear(control('user'));
  await answer();
  await answer();
  expect([summary(), delivered]).toEqual([['User is required.'], []]);
  await user.type(control('user'), 'a{Enter}b');
  await waitFor(async () => (await answer(), expect(delivered).toEqual(['ab'])));
});

test('a submit waits for #ajax, and judges the form that it brings', async () => {
  const [reply, onSubmit] = [deferred(), vi.fn()];
  const city = (options) => ({
    '#type': 'select',
    '#title': 'City',
    '#id': 'city',
    '#required': true,
    '#options': options,
  });
  const ajax = { callback: () => reply.promise, wrapper: 'city' };
  const country = { '#type': 'select', '#options': { be: 'Belgium', jp: 'Japan' }, '#ajax': ajax };
  const { user, control } = mount(form({ country, city: city({ ghent: 'Ghent' }) }), {}, { onSubmit });
  await user.selectOptions(control('city'), 'ghent');
  await user.selectOptions(control('country'), 'jp');
  await user.click(screen.getByText('Save'));
  await act(async () => reply.resolve(city({ kyoto: 'Kyoto' })));
  await waitFor(() => expect(summary()).toEqual(['City is required.']));
  expect(onSubmit).not.toHaveBeenCalled();
});

const rows = (element, state) => ({
  ...element,
  ...Object.fromEntries(Array.from({ length: state.get('count') ?? 1 }, (_, at) => [`g${at}`, text(`Guest ${at}`)])),
});
const more = (_form, state) => (state.set('count', (state.get('count') ?? 1) + 1), state.setRebuild());
const Waits = ({ promise }) => void (promise && use(promise));
const never = new Promise(() => {});

test.each([
  ['an Activity', (isHidden, children) => <Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</Activity>],
  [
    'a Suspense boundary',
    (isHidden, children) => (
      <Suspense>
        <Waits promise={isHidden && never} />
        {children}
      </Suspense>
    ),
  ],
])('rows, text and a running call outlive being hidden by %s', async (_name, hide) => {
  const [reply, onSubmit, user] = [deferred(), vi.fn(), userEvent.setup()];
  const array = form({
    guests: { '#type': 'container', '#process': [rows] },
    more: button('More', { '#submit': [more] }),
    vip: { '#type': 'checkbox', '#title': 'VIP', '#ajax': { callback: () => reply.promise, wrapper: 'table' } },
    table: { '#type': 'container', '#id': 'table' },
  });
  const page = (isHidden) => hide(isHidden, <RenderArray array={array} onSubmit={onSubmit} />);
  const { rerender } = render(page(false));
  await user.click(screen.getByText('More'));
  await user.type(screen.getByLabelText('Guest 1'), 'Grace');
  await user.click(screen.getByLabelText('VIP'));
  await act(async () => rerender(page(true)));
  await act(async () => reply.resolve(text('Table', { '#default_value': '1' })));
  await act(async () => rerender(page(false)));
  await user.click(screen.getByText('Save'));
  expect(onSubmit.mock.lastCall[0].values).toEqual({ g0: '', g1: 'Grace', vip: 1, table: '1' });
});

test('a form that leaves the page stops its calls', async () => {
  const callback = vi.fn(() => never);
  const { user, unmount } = mount({ a: { '#type': 'checkbox', '#title': 'A', '#ajax': { callback } } });
  await user.click(screen.getByLabelText('A'));
  await act(async () => unmount());
  expect(callback.mock.lastCall[0].signal.aborted).toBe(true);
});

test('an option whose key holds brackets is taken', async () => {
  const onSubmit = vi.fn();
  const { user } = mount(
    form({ q: { '#type': 'checkboxes', '#options': { 'Other [please say]': 'Other' } } }),
    {},
    { onSubmit },
  );
  await user.click(screen.getByLabelText('Other'));
  await user.click(screen.getByText('Save'));
  expect(onSubmit.mock.lastCall[0].values).toEqual({ q: { 'Other [please say]': 'Other [please say]' } });
});

test.each([
  ['Привет мир', 'privet_mir'],
  ['Price (net)', 'price_net'],
  ['  Größe! ', 'grosse'],
])('the machine name of %s is %s, however soon the form is sent', async (label, name) => {
  const onSubmit = vi.fn();
  const { user, control } = mount(form({ label: text('Label'), id: { '#type': 'machine_name' } }), {}, { onSubmit });
  await user.type(control('label'), `${label}{Enter}`);
  await waitFor(() => expect(onSubmit).toHaveBeenCalled(), { timeout: 30_000 });
  expect(onSubmit.mock.lastCall[0].values.id).toBe(name);
});
