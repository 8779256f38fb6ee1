import { defineElement, processSubmission } from '@render-array/core';
import { RenderArray, useField, useForm } from '@render-array/react';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { createRef, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { timeElements } from '../../../../examples/timerange';
import { toDom } from '../../../../testing/markup';
import { app, form, mount, served, text } from '../helpers';

const sizes = { s: 'Small', m: 'Medium' };
const everyShape = form({
  name: text('Name'),
  agree: { '#type': 'checkbox', '#title': 'Agree' },
  sizes: { '#type': 'checkboxes', '#options': sizes },
  size: { '#type': 'radios', '#options': sizes },
  many: { '#type': 'select', '#multiple': true, '#options': sizes },
  at: { '#type': 'datetime' },
  day: { '#type': 'datelist', '#date_part_order': ['year', 'month', 'day'] },
  address: { '#tree': true, city: text('City') },
});
const answers = {
  name: 'Ann',
  agree: 1,
  sizes: { s: 0, m: 'm' },
  size: 'm',
  many: { s: 's' },
  at: '2024-03-05T14:20:30',
  day: '2024-02-29T00:00:00',
  address: { city: 'Oslo' },
};

describe('values', () => {
  test("onChange gets Drupal's shapes, and earlier objects are not changed", async () => {
    const onChange = vi.fn();
    const { control, user } = mount(everyShape, {}, { onChange });
    await user.click(control('sizes[m]'));
    await user.type(control('address[city]'), 'O');
    const start = {
      name: '',
      agree: 0,
      sizes: { s: 0, m: 'm' },
      size: null,
      many: {},
      at: null,
      day: null,
      address: { city: '' },
    };
    expect(onChange.mock.calls).toEqual([[start], [{ ...start, address: { city: 'O' } }]]);
  });

  test('defaultValues and setValue take what a submission gives', async () => {
    const [given, set] = [createRef(), createRef()];
    mount(everyShape, {}, { defaultValues: answers, formRef: given });
    const { container } = mount(everyShape, {}, { formRef: set });
    act(() => Object.entries(answers).forEach(([key, value]) => set.current.setValue(key, value)));
    expect(given.current.getValues()).toEqual(answers);
    expect(set.current.getValues()).toEqual(answers);
    expect((await processSubmission(everyShape, new FormData(container.firstChild))).values).toEqual(answers);
  });

  test('reset brings the defaults back and takes the errors away', async () => {
    const array = form({ a: text('A', { '#default_value': 'start' }), b: text('B', { '#required': true }) });
    const { container, control, user } = mount(array);
    await user.type(control('a'), 'ed{Enter}');
    act(() => container.firstChild.reset());
    expect(control('a').value).toBe('start');
    expect(container.querySelector('[aria-invalid], [role=alert]')).toBeNull();
  });

  test('a result of processSubmission renders the form again, with all but the passwords', async () => {
    const array = form({
      mail: { '#type': 'email', '#title': 'Mail' },
      at: { '#type': 'datetime' },
      secret: { '#type': 'password_confirm' },
      pick: { '#type': 'select', '#required': true, '#options': sizes },
    });
    const result = await processSubmission(
      array,
      'mail=no&at[date]=2024-03-05&at[time]=&secret[pass1]=hush&secret[pass2]=hush&pick=',
    );
    for (const defaultValues of [result.values, result.defaultValues]) {
      const dom = served(array, {}, { defaultValues, errors: result.errors });
      expect(
        ['mail', 'at[date]', 'pick'].map((name) => dom.querySelector(`[name="${name}"][aria-invalid]`).value),
      ).toEqual(['no', '2024-03-05', '']);
      expect(dom.innerHTML).not.toContain('hush');
    }
    expect(JSON.stringify(result.defaultValues)).not.toContain('hush');
  });
});

describe('widgets', () => {
  function Stars() {
    const { value, setValue, error } = useField();
    return (
      <button
        type="button"
        onClick={() => setValue(Number(value) + 1)}
      >{`${value || 'no'} stars ${error ?? ''}`}</button>
    );
  }
  const options = {
    elements: { stars: defineElement({ defaults: { '#input': true } }) },
    components: { stars: Stars },
  };

  test('one with no native input is validated and posted', async () => {
    const onSubmit = vi.fn();
    const { user } = mount(form({ rating: { '#type': 'stars', '#title': 'Rating', '#required': true } }), options, {
      onSubmit,
    });
    await user.click(screen.getByText('Save'));
    await user.click(screen.getByText('no stars Rating is required.'));
    await user.click(screen.getByText('1 stars'));
    await user.click(screen.getByText('Save'));
    const [{ values, formData }] = onSubmit.mock.lastCall;
    expect(values).toEqual({ rating: '2' });
    expect([...formData]).toEqual([
      ['rating', '2'],
      ['op', 'Save'],
      ['form_id', 'sample'],
    ]);
  });

  test('one may replace a whole group of boxes', async () => {
    const Chips = () => {
      const { value, setValue } = useField();
      return (
        <button type="button" onClick={() => setValue(['m'])}>
          {Object.keys(value).join()}
        </button>
      );
    };
    const onSubmit = vi.fn();
    const { user } = mount(
      form({ a: { '#type': 'checkboxes', '#options': sizes, '#default_value': ['s'] } }),
      { components: { checkboxes: Chips } },
      { onSubmit },
    );
    await user.click(screen.getByText('s'));
    await user.click(screen.getByText('Save'));
    expect(onSubmit.mock.lastCall[0].values).toEqual({ a: { s: 0, m: 'm' } });
  });

  test('useForm follows values and errors, and useField takes a key', async () => {
    const Status = () => <output>{JSON.stringify([useForm().values, useForm().errors, useField('a').value])}</output>;
    const { control, user } = mount(form({ a: text('A'), status: <Status /> }), {}, { errors: { a: 'Wrong' } });
    expect(screen.getByRole('status').textContent).toBe('[{"a":""},{"a":"Wrong"},""]');
    await user.type(control('a'), 'x');
    expect(screen.getByRole('status').textContent).toBe('[{"a":"x"},{},"x"]');
  });

  test('the time range of the docs has its own hook, wrapper, value and validation', async () => {
    const array = form({
      hours: { '#type': 'timerange', '#title': 'Hours', '#default_value': { start: '09:00', end: '08:00' } },
    });
    const onSubmit = vi.fn();
    const { container, user } = mount(array, timeElements, { onSubmit });
    expect(
      [...container.querySelectorAll('fieldset .container-inline input')].map(({ type, name, value }) => [
        type,
        name,
        value,
      ]),
    ).toEqual([
      ['time', 'hours[start]', '09:00'],
      ['time', 'hours[end]', '08:00'],
    ]);
    await user.click(screen.getByText('Save'));
    expect(container.querySelector('fieldset').textContent).toContain('The end must be after the start.');
    fireEvent.change(screen.getByLabelText('To'), { target: { value: '17:00' } });
    expect(container.querySelector('[aria-invalid]')).toBeNull();
    await user.click(screen.getByText('Save'));
    expect(onSubmit.mock.lastCall[0].values).toEqual({ hours: { start: '09:00', end: '17:00' } });
    expect((await processSubmission(array, 'hours[start]=soon', timeElements)).errorCodes).toEqual({
      'hours][start': 'time',
    });
  });
});

describe('text, focus and the caret survive', () => {
  const inline = () => ({
    components: { input: ({ attributes }) => <input {...attributes} /> },
    preprocess: { input() {} },
  });

  test.each([
    [
      'an equal array and options written inline',
      () => app(form({ a: text('A') }), { callbacks: { x() {} }, limits: {} }),
      true,
    ],
    ['a changed array', () => app(form({ before: text('B'), a: text('Other', { '#default_value': 'new' }) })), true],
    ['a move into a group', () => app(form({ g: { '#type': 'fieldset', a: text('A') } })), false],
    ['components written inline', () => app(form({ a: text('A') }), inline()), false],
  ])('%s', async (_name, next, keepsNode) => {
    const { control, rerender, user } = mount(form({ a: text('A') }));
    const first = control('a');
    await user.type(first, 'abc{ArrowLeft}');
    rerender(next());
    rerender(next());
    expect([control('a').value, control('a').selectionStart, document.activeElement.name]).toEqual(['abc', 2, 'a']);
    expect(control('a') === first).toBe(keepsNode);
  });

  test('autofill that fires no event', async () => {
    const onSubmit = vi.fn();
    const { control, rerender, user } = mount(form({ a: text('A'), b: text('B') }), {}, { onSubmit });
    control('a').value = 'filled';
    rerender(app(form({ a: text('Changed'), b: text('B') }), {}, { onSubmit }));
    control('b').value = 'too';
    await user.click(screen.getByText('Save'));
    expect(onSubmit.mock.lastCall[0].values).toEqual({ a: 'filled', b: 'too' });
  });

  const fields = {
    a: text('A'),
    b: { '#type': 'textarea', '#default_value': 'old' },
    c: { '#type': 'select', '#options': sizes },
    d: { '#type': 'radios', '#options': sizes, '#default_value': 's' },
    e: { '#type': 'checkbox', '#default_value': 1 },
    f: { '#type': 'range' },
  };
  test.each([
    ['a form', form(fields)],
    ['bare fields', fields],
  ])('typing in %s before hydration', async (_name, array) => {
    const formRef = createRef();
    const page = (
      <StrictMode>
        <RenderArray array={array} formRef={formRef} />
      </StrictMode>
    );
    const container = document.body.appendChild(toDom(renderToString(page)));
    const find = (selector) => container.querySelector(selector);
    [find('[name=a]').value, find('textarea').value, find('select').value] = ['early', 'new', 'm'];
    [find('[name=d][value=m]').checked, find('[name=e]').checked] = [true, false];
    const root = await act(() => hydrateRoot(container, page));
    expect(formRef.current.getValues()).toEqual({ a: 'early', b: 'new', c: 'm', d: 'm', e: 0, f: '50' });
    expect([find('[name=a]').value, find('textarea').value, find('select').value, find('[name=e]').checked]).toEqual([
      'early',
      'new',
      'm',
      false,
    ]);
    act(() => root.unmount());
    container.remove();
  });
});

describe('ids', () => {
  const array = form({
    a: text('A', { '#description': 'Help', '#prefix': '<div id="around">', '#suffix': '</div>' }),
    b: { '#type': 'label', '#title': 'Out', '#for': 'elsewhere' },
  });
  const idsOf = (root) => [...root.querySelectorAll('[id]')].map(({ id }) => id);

  test("two forms share none once mounted, and the first keeps Drupal's", () => {
    const { container } = render(
      <StrictMode>
        {[1, 2, 3].map((key) => (
          <RenderArray key={key} array={array} />
        ))}
      </StrictMode>,
    );
    expect(new Set(idsOf(container)).size).toBe(idsOf(container).length);
    expect(screen.getAllByLabelText('A').map((input) => input.form)).toEqual([...container.children]);
    expect(screen.getAllByLabelText('A')[0].id).toBe('edit-a');
  });

  test('idPrefix renames every id and reference on the server, and leaves outside ones', () => {
    const dom = served(array, {}, { idPrefix: 'x-', errors: { a: 'Wrong' } });
    expect(idsOf(dom).filter((id) => !id.startsWith('x-'))).toEqual([]);
    expect(dom.querySelector('input').getAttribute('aria-describedby')).toBe('x-edit-a--description x-edit-a--error');
    expect([...dom.querySelectorAll('label')].map(({ htmlFor }) => htmlFor)).toEqual(['x-edit-a', 'elsewhere']);
  });
});

test('in a large form, fields keep their DOM and their order as others come and go', () => {
  const fields = (keys) => form(Object.fromEntries(keys.map((key) => [key, text(key)])));
  const names = () => [...container.querySelectorAll('[type="text"]')].map(({ name }) => name);
  const keys = Array.from({ length: 300 }, (_, index) => `f${index}`);
  const { container, control, rerender } = mount(fields(keys));
  const kept = keys.slice(20);
  const before = kept.map(control);
  const changed = ['first', ...kept.toSpliced(100, 0, 'middle')];
  rerender(app(fields(changed)));
  expect(names()).toEqual(changed);
  expect(kept.filter((key, index) => control(key) !== before[index])).toEqual([]);

  fireEvent.change(control('f30'), { target: { value: 'typed' } });
  rerender(app(fields(changed.toReversed())));
  expect([names(), control('f30').value]).toEqual([changed.toReversed(), 'typed']);
});

test('a key press in a form of 1,000 fields renders that field and its dependants alone', () => {
  const fields = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`f${index}`, text(`Field ${index}`)]));
  const follows = (name) => ({ visible: { [`:input[name="${name}"]`]: { filled: true } } });
  fields.f7['#states'] = fields.f8['#states'] = follows('f500');
  fields.f9['#states'] = follows('f501');
  const rendered = [];
  const count = ({ element }) => void rendered.push(element['#path']);
  const { control } = mount(
    form(fields),
    { preprocess: { input: count, form: count } },
    { onChange() {}, errors: { f500: 'Wrong', f3: 'Wrong' } },
  );
  expect(rendered.length).toBeGreaterThan(1000);

  const press = (value) => {
    rendered.length = 0;
    fireEvent.change(control('f500'), { target: { value } });
    return rendered.toSorted();
  };
  expect(press('a')).toEqual(['f500', 'f7', 'f8']);
  expect(press('ab')).toEqual(['f500']);
});
