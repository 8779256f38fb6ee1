import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { app, deferred, form, mount, text } from '../helpers';

test('select-all ticks the rows that can be, and follows them', async () => {
  const onChange = vi.fn();
  const rows = { a: { name: 'Ann' }, b: { name: 'Bo' }, c: { name: 'Cy', '#disabled': true } };
  const { user } = mount(
    form({ t: { '#type': 'tableselect', '#header': { name: 'Name' }, '#options': rows } }),
    {},
    { onChange },
  );
  const all = await screen.findByLabelText('Select all rows');
  await user.click(all);
  expect(onChange).toHaveBeenLastCalledWith({ t: { a: 'a', b: 'b', c: 0 } });
  await user.click(screen.getByLabelText('Ann'));
  expect([all.checked, all.indeterminate]).toEqual([false, true]);
});

test.each([
  { '#type': 'radios', '#default_value': 'gone' },
  { '#type': 'radios' },
  { '#type': 'tableselect', '#multiple': false },
])('%j has no options, and does not block the form', async (field) => {
  const onSubmit = vi.fn();
  await mount(form({ a: { ...field, '#options': [] } }), {}, { onSubmit }).user.click(screen.getByText('Save'));
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('a dropbutton that is left with one link shows it', async () => {
  const copy = { title: 'Copy', url: '/copy' };
  const { rerender } = mount({ '#type': 'dropbutton', '#links': { edit: { title: 'Edit', url: '/edit' }, copy } });
  await screen.findByLabelText('More actions');
  expect(screen.getByText('Copy').closest('li').hidden).toBe(true);
  rerender(app({ '#type': 'dropbutton', '#links': { copy } }));
  expect(screen.getByText('Copy').closest('li').hidden).toBe(false);
});

test('a machine name follows its source until it is edited, and a saved one never does', async () => {
  const name = (more) => ({ '#type': 'machine_name', '#machine_name': { source: ['label'] }, ...more });
  const { control, user } = mount(form({ label: text('Label'), id: name(), saved: name({ '#default_value': 'old' }) }));
  await user.type(control('label'), 'Größe & Café');
  expect([control('id').value, control('saved').value]).toEqual(['grosse_cafe', 'old']);
  await user.type(control('id'), '2');
  await user.type(control('label'), 's');
  expect(control('id').value).toBe('grosse_cafe2');
});

test('the passwords say whether they match', async () => {
  const { user } = mount(form({ pass: { '#type': 'password_confirm' } }));
  await user.type(screen.getByLabelText('Password'), 'ab');
  await user.type(screen.getByLabelText('Confirm password'), 'a');
  expect(screen.getByRole('status').textContent).toBe('The passwords do not match yet.');
  await user.keyboard('b');
  expect(screen.getByRole('status').textContent).toBe('The passwords match.');
});

describe('autocomplete', () => {
  const people = [
    { value: 'Ann (7)', label: 'Ann' },
    { value: '"Bo, Jr (3)"', label: 'Bo' },
  ];

  // First, since the code is loaded only once.
  test('suggests for what was typed before its code arrived', async () => {
    const { control } = mount(form({ who: { '#type': 'entity_autocomplete' } }), { autocomplete: () => people });
    control('who').focus();
    fireEvent.change(control('who'), { target: { value: 'a' } });
    expect(await screen.findAllByRole('option')).toHaveLength(2);
  });

  test('is a combobox that completes each tag, and gives ids', async () => {
    const [autocomplete, onSubmit] = [vi.fn(async () => people), vi.fn()];
    const { user } = mount(
      form({ who: { '#type': 'entity_autocomplete', '#title': 'Who', '#tags': true } }),
      { autocomplete },
      { onSubmit },
    );
    const input = await screen.findByRole('combobox');
    await user.type(input, 'a');
    await screen.findAllByRole('option');
    await user.keyboard('{ArrowUp}');
    expect([
      input.ariaExpanded,
      document.getElementById(input.getAttribute('aria-activedescendant')).textContent,
    ]).toEqual(['true', 'Bo']);
    await user.keyboard('{Enter}, an');
    await user.click(await screen.findByRole('option', { name: 'Ann' }));
    expect([input.value, input.ariaExpanded, autocomplete.mock.lastCall[0]]).toEqual([
      '"Bo, Jr (3)", Ann (7)',
      'false',
      'an',
    ]);
    await user.keyboard('{Enter}');
    expect(onSubmit.mock.calls.map(([{ values }]) => values)).toEqual([
      { who: [{ target_id: '3' }, { target_id: '7' }] },
    ]);
  });

  test('drops a stale answer, closes on Escape, and survives a failure', async () => {
    const answers = { a: deferred(), ab: deferred(), abc: deferred() };
    const source = vi.fn((query) => answers[query].promise);
    const { user } = mount(form({ q: text('Q', { '#autocomplete_callback': 'source' }) }), { callbacks: { source } });
    const ask = async (letter, query) => (
      await user.type(await screen.findByRole('combobox'), letter),
      waitFor(() => expect(source.mock.lastCall?.[0]).toBe(query))
    );
    await ask('a', 'a');
    await ask('b', 'ab');
    await act(async () => answers.ab.resolve([{ value: 'new' }]));
    await act(async () => answers.a.resolve([{ value: 'stale' }]));
    expect(screen.getByRole('option').textContent).toBe('new');
    await user.keyboard('{Escape}');
    expect(screen.queryByRole('option')).toBeNull();
    await ask('c', 'abc');
    await act(async () => answers.abc.reject(new Error('Down')));
    expect([screen.getByRole('status').textContent, screen.getByRole('combobox').value]).toEqual([
      'Suggestions could not be loaded.',
      'abc',
    ]);
  });
});

describe('managed_file', () => {
  const validators = { FileExtension: { extensions: 'txt pdf' }, FileSizeLimit: { fileLimit: 5 } };
  const array = (more) =>
    form({
      name: text('Name'),
      doc: { '#type': 'managed_file', '#title': 'Doc', '#upload_validators': validators, ...more },
    });
  async function choose(user, ...files) {
    await user.upload(
      screen.getByLabelText('Doc'),
      files.map(([name, content = 'x']) => new File([content], name)),
    );
    // The list of files is loaded on first use.
    await act(() => vi.dynamicImportSettled());
    await act(() => vi.dynamicImportSettled());
  }

  test('checks the extension and the size before it uploads', async () => {
    const upload = vi.fn();
    await choose(mount(array({ '#multiple': true }), { upload }).user, ['a.exe'], ['b.TXT', 'too long']);
    expect(screen.getAllByRole('alert').map((alert) => alert.textContent)).toEqual([
      'a.exe is not one of these kinds: txt, pdf.',
      'b.TXT is larger than 5 B.',
    ]);
    expect(upload).not.toHaveBeenCalled();
  });

  test('shows progress, holds a submit until it is done, and can be removed', async () => {
    const [stored, onSubmit] = [deferred(), vi.fn()];
    const { control, user } = mount(
      array(),
      { upload: (_file, { onProgress }) => (onProgress(0.5), stored.promise) },
      { onSubmit },
    );
    await choose(user, ['a.txt']);
    expect(screen.getByRole('progressbar').value).toBe(0.5);
    await user.type(control('name'), '{Enter}');
    expect(onSubmit).not.toHaveBeenCalled();
    await act(async () => stored.resolve(12));
    expect(onSubmit.mock.lastCall[0]).toMatchObject({ values: { name: '', doc: ['12'] }, trigger: 'save' });
    await user.click(screen.getByLabelText('Remove a.txt'));
    expect([control('doc[fids]').value, document.activeElement.type]).toEqual(['', 'file']);
  });

  test('a submit that waited for an upload stops if that fails', async () => {
    const [stored, onSubmit] = [deferred(), vi.fn()];
    const { user } = mount(array(), { upload: () => stored.promise }, { onSubmit });
    await choose(user, ['a.txt']);
    await user.click(screen.getByText('Save'));
    await act(async () => stored.reject(new Error('Down.')));
    expect([screen.getByRole('alert').textContent, onSubmit.mock.calls]).toEqual([
      expect.stringContaining('Down.'),
      [],
    ]);
  });

  test('the summary leads to a field that is full, and so has no input', async () => {
    const onSubmit = () => ({ errors: { doc: 'Infected.' } });
    const { user } = mount(array(), { upload: async () => 1 }, { onSubmit });
    await choose(user, ['a.txt']);
    await user.click(screen.getByText('Save'));
    await user.click(screen.getByRole('link', { name: 'Infected.' }));
    expect(document.activeElement).toBe(screen.getByLabelText('Remove a.txt'));
  });

  test('a failed upload can be tried again', async () => {
    const { control, user } = mount(array({ '#multiple': true, '#default_value': [3] }), {
      upload: vi.fn().mockRejectedValueOnce(new Error('Down.')).mockResolvedValue(4),
    });
    await choose(user, ['a.txt']);
    expect(screen.getByRole('alert').textContent).toBe('a.txt could not be uploaded. Down.');
    await user.click(screen.getByText('Try again'));
    expect([screen.queryByRole('alert'), control('doc[fids]').value]).toEqual([null, '3 4']);
  });

  test('without an upload function, the file itself is submitted', async () => {
    const onSubmit = vi.fn();
    const { user } = mount(array({ '#required': true }), {}, { onSubmit });
    await user.click(screen.getByText('Save'));
    await choose(user, ['a.txt']);
    expect(screen.queryByRole('alert')).toBeNull();
    await user.click(screen.getByText('Save'));
    expect(onSubmit.mock.lastCall[0].values.doc.map(({ name }) => name)).toEqual(['a.txt']);
  });
});
