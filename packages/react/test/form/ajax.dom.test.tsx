import { act, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { app, button, deferred, form, mount, text } from '../helpers';

const city = (options) => ({
  '#type': 'select',
  '#title': 'City',
  '#options': options,
  '#prefix': '<div id="city">',
  '#suffix': '</div>',
});
const places = () =>
  form({
    name: text('Name'),
    country: {
      '#type': 'select',
      '#title': 'Country',
      '#options': { no: 'Norway', se: 'Sweden', fi: 'Finland' },
      '#ajax': { callback: '::cities', wrapper: 'city' },
    },
    city: city({ oslo: 'Oslo', bergen: 'Bergen' }),
  });
const cities = () => [...screen.getByLabelText('City').options].map(({ value }) => value);

test('a dependent select shows progress, drops a stale reply, and keeps values and focus', async () => {
  const [replies, onSubmit] = [{ se: deferred(), fi: deferred() }, vi.fn()];
  const options = () => ({ callbacks: { cities: ({ values }) => replies[values.country].promise } });
  const { control, rerender, user } = mount(places(), options(), { onSubmit });
  await user.type(control('name'), 'Ann');
  await user.selectOptions(control('city'), 'bergen');
  await user.selectOptions(control('country'), 'se');
  await user.selectOptions(control('country'), 'fi');
  expect(screen.getByRole('status').textContent).toBe('Working…');

  await act(async () => replies.fi.resolve(city({ turku: 'Turku' })));
  await act(async () => replies.se.resolve(city({ lund: 'Lund' })));
  rerender(app(places(), options(), { onSubmit }));
  expect([cities(), screen.queryByRole('status'), document.activeElement.name]).toEqual([['turku'], null, 'country']);
  await user.click(screen.getByText('Save'));
  expect(onSubmit.mock.lastCall[0].values).toEqual({ name: 'Ann', country: 'fi', city: 'turku' });
});

test('a failed call leaves the form as it was, says so, and can be tried again', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const callback = vi
    .fn()
    .mockRejectedValueOnce(new Error('Down'))
    .mockResolvedValue(city({ turku: 'Turku' }));
  const { control, user } = mount(places(), { callbacks: { cities: callback } });
  await user.selectOptions(control('country'), 'se');
  expect([screen.getByRole('alert').textContent, cities()]).toEqual([
    expect.stringContaining('could not be updated'),
    ['oslo', 'bergen'],
  ]);
  await user.selectOptions(control('country'), 'fi');
  expect([screen.queryByRole('alert'), cities()]).toEqual([null, ['turku']]);
  log.mockRestore();
});

test('a text field calls when it is left, and a radio names its group', async () => {
  const callback = vi.fn();
  const { control, user } = mount(
    form({
      a: text('A', { '#ajax': { callback } }),
      b: { '#type': 'radios', '#options': ['x'], '#ajax': { callback } },
    }),
  );
  await user.type(control('a'), 'abc');
  expect(callback).not.toHaveBeenCalled();
  await user.click(control('b'));
  expect(callback.mock.calls.map(([{ trigger, values }]) => [trigger, values])).toEqual([
    ['a', { a: 'abc', b: null }],
    ['b', { a: 'abc', b: '0' }],
  ]);
});

test('"add another" skips validation, and the new row is submitted', async () => {
  const rows = (count) => ({
    '#type': 'container',
    '#tree': true,
    '#attributes': { id: 'rows' },
    ...Array.from({ length: count }, (_, index) => text(`Row ${index}`, { '#required': true })),
  });
  const callback = async ({ values }) => rows(Object.keys(values.rows).length + 1);
  const onSubmit = vi.fn();
  const { user } = mount(
    form({
      rows: rows(1),
      add: button('Add', { '#limit_validation_errors': [], '#ajax': { callback, wrapper: 'rows' } }),
    }),
    {},
    { onSubmit },
  );
  await user.click(screen.getByText('Add'));
  expect(document.activeElement.value).toBe('Add');
  await user.type(screen.getByLabelText('Row 0'), 'a');
  await user.type(screen.getByLabelText('Row 1'), 'b');
  await user.click(screen.getByText('Save'));
  expect(onSubmit.mock.calls.map(([{ values }]) => values)).toEqual([{ rows: { 0: 'a', 1: 'b' } }]);
});

test('a form of several steps rebuilds from what #submit keeps', async () => {
  const goTo = (step) => (_form, state) => (
    state.set('step', step),
    state.set('name', state.getValue('name')),
    state.setRebuild()
  );
  const build = (root, state) => ({
    ...root,
    ...(state.get('step') === 2
      ? {
          town: text('Town'),
          name: { '#type': 'value', '#value': state.get('name') },
          back: button('Back', { '#submit': [goTo(1)], '#limit_validation_errors': [] }),
          done: button('Done'),
        }
      : { name: text('Name', { '#required': true }), next: button('Next', { '#submit': [goTo(2)] }) }),
  });
  const onSubmit = vi.fn();
  const { user } = mount({ '#type': 'form', '#process': [build] }, {}, { onSubmit });
  await user.click(screen.getByText('Next'));
  await user.type(screen.getByLabelText('Name'), 'Ann');
  await user.click(screen.getByText('Next'));
  await user.keyboard('Oslo');
  await user.click(screen.getByText('Back'));
  expect(screen.getByLabelText('Name').value).toBe('Ann');
  await user.click(screen.getByText('Next'));
  await user.click(screen.getByText('Done'));
  expect(onSubmit.mock.calls.map(([{ values }]) => values)).toEqual([{ name: 'Ann', town: 'Oslo' }]);
});

test('without a wrapper the reply replaces the form, until the array changes', async () => {
  const array = form({ a: text('A'), go: button('Go', { '#ajax': { callback: () => ({ b: text('B') }) } }) });
  const { container, rerender, user } = mount(array);
  await user.click(screen.getByText('Go'));
  expect([container.querySelector('form').id, container.textContent]).toEqual(['sample', 'B']);
  rerender(app(form({ c: text('C') })));
  expect(container.textContent).toBe('C');
});
