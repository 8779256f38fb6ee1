import { useField, withOwnLabel } from '@render-array/react';
import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { createRef } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { button, deferred, form, html, mount, summary, text } from '../helpers';

const save = (user) => user.click(screen.getByText('Save'));

/** Prints no name and spreads no attributes, so nothing but the store knows what it holds. */
const Text = withOwnLabel(({ field }) => (
  <p>
    <label htmlFor={field.id}>{field.label}</label>
    <input id={field.id} aria-describedby={field.describedBy} value={field.value} onChange={field.onChange} />
    <small id={field.descriptionId}>{field.description}</small>
    <b id={field.errorId}>{field.errors}</b>
  </p>
));
const Box = ({ field }) => (
  <button
    type="button"
    role="checkbox"
    id={field.id}
    aria-checked={field.value}
    onClick={() => field.onChange(!field.value)}
  />
);
const Choices = ({ field }) => (
  <div id={field.id}>
    {field.options.map(({ value, label, checked, disabled }) => (
      <button
        key={value}
        type="button"
        aria-pressed={checked}
        disabled={disabled}
        onClick={() => (field.toggle ? field.toggle(value, !checked) : field.onChange(value))}
      >
        {label}
      </button>
    ))}
  </div>
);
const Accordion = ({ title, open, setOpen, isPane, children }) =>
  isPane ? (
    children
  ) : (
    <section>
      <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        {title}
      </button>
      {open && children}
    </section>
  );
const replaced = { components: { input__textlike: Text, input__checkbox: Box } };

describe.each([
  ['a native control', {}],
  ['a replaced control', replaced],
])('%s', (_name, options) => {
  test('runs #on_input, and keeps the caret where the text is rewritten', async () => {
    const group = ({ name, input }) => ({ [name]: input.replaceAll('-', '').replace(/(..)(?=.)/g, '$1-') });
    const onSubmit = vi.fn();
    const { user } = mount(form({ a: text('A', { '#on_input': group }) }), options, { onSubmit });
    await user.type(screen.getByLabelText('A'), '1456{Home}{ArrowRight}23{Enter}');
    expect(onSubmit.mock.lastCall[0].formData.get('a')).toBe('12-34-56');
  });

  test('leaves text alone while it is composed, and runs #on_input after', () => {
    mount(form({ a: text('A', { '#on_input': ({ input }) => ({ a: input.toUpperCase() }) }) }), options);
    const input = screen.getByLabelText('A');
    fireEvent.input(input, { target: { value: 'ab' }, isComposing: true });
    expect(input.value).toBe('ab');
    fireEvent.compositionEnd(input);
    expect(input.value).toBe('AB');
  });

  test('lets one box tick the others', async () => {
    const all = ({ name, input }) => (name === 'q[all]' ? { 'q[a]': input && 'a' } : undefined);
    const onSubmit = vi.fn();
    const q = { '#type': 'checkboxes', '#options': { a: 'A', all: 'All' }, '#on_input': all };
    const { user } = mount(form({ q }), options, { onSubmit });
    await user.click(screen.getByLabelText('All'));
    await save(user);
    expect(onSubmit.mock.lastCall[0].values).toEqual({ q: { a: 'a', all: 'all' } });
  });

  test('calls #ajax when text is left, and at once for a box', async () => {
    const callback = vi.fn();
    const ajax = { '#ajax': { callback } };
    const { user } = mount(form({ a: text('A', ajax), b: { '#type': 'checkbox', '#title': 'B', ...ajax } }), options);
    await user.type(screen.getByLabelText('A'), 'abc');
    expect(callback).not.toHaveBeenCalled();
    await user.click(screen.getByLabelText('B'));
    expect(callback.mock.calls.map(([{ trigger, values }]) => `${trigger} ${values.a}`)).toEqual(['a abc', 'b abc']);
  });

  test("meets a browser's constraints, and takes focus from the summary", async () => {
    const zip = text('Zip', { '#description': 'Help', '#attributes': { pattern: '[0-9]{5}' } });
    const day = { '#type': 'date', '#title': 'Day', '#min': '2030-01-01' };
    const { user } = mount(form({ day, zip, pin: text('Pin', { '#attributes': { minlength: 4 } }) }), options);
    fireEvent.change(screen.getByLabelText('Day'), { target: { value: '2029-06-15' } });
    await user.type(screen.getByLabelText('Pin'), '12');
    await user.type(screen.getByLabelText('Zip'), 'ab{Enter}');
    expect(summary()).toEqual([
      'Day must be 2030-01-01 or later.',
      'Zip is not in the right form.',
      'Pin needs at least 4 characters. It has 2.',
    ]);
    await user.click(screen.getByRole('link', { name: /Zip/ }));
    const described = document.activeElement.getAttribute('aria-describedby').split(' ');
    expect(described.map((id) => document.getElementById(id).textContent)).toEqual(['Help', summary()[1]]);
    await user.type(screen.getByLabelText('Pin'), '34');
    expect(summary()).toHaveLength(2);
  });
});

test('input__textlike takes the inputs that hold text, and loses to a suggestion for one type', () => {
  const types = ['textfield', 'email', 'number', 'date', 'password', 'checkbox', 'hidden', 'color', 'submit'];
  const components = { input__textlike: ({ element }) => <i>{element['#type']}</i>, input__email: () => <b /> };
  const printed = html(Object.fromEntries(types.map((type) => [type, { '#type': type }])), { components });
  expect(printed.match(/(?<=<i>)\w+/g)).toEqual(['textfield', 'number', 'date', 'password']);
});

test('a control that prints its own label is not wrapped, and #states still hide it', () => {
  const { container } = mount({ a: text('A', { '#states': { visible: () => false } }) }, replaced);
  expect([container.querySelectorAll('label').length, !!container.querySelector('[hidden] label')]).toEqual([1, true]);
});

test('a replaced select gets its options flat and in groups, and a value in the shape that it takes', async () => {
  const [fields, formRef] = [{}, createRef()];
  const select = ({ field }) => void (fields[field.name] = field);
  const options = { a: 'A', Group: { b: 'B', c: 'C' }, d: 'D' };
  const array = {
    one: { '#type': 'select', '#options': options, '#required': true },
    plain: { '#type': 'select', '#options': options },
    many: { '#type': 'select', '#options': options, '#multiple': true, '#default_value': ['c'] },
  };
  mount(array, { components: { select } }, { formRef });
  expect(fields.one.options.map(({ value, group }) => `${group ?? ''}/${value}`)).toEqual([
    '/',
    '/a',
    'Group/b',
    'Group/c',
    '/d',
  ]);
  expect(fields.one.groups.map(({ label, options }) => `${label} ${options.length}`)).toEqual([
    'undefined 2',
    'Group 2',
    'undefined 1',
  ]);
  expect([fields.one.emptyOption.label, fields.plain.value, fields['many[]'].value]).toEqual([
    '- Select -',
    'a',
    ['c'],
  ]);
  act(() => fields.one.onChange('b'));
  act(() => fields['many[]'].onChange({ target: { value: ['d', 'a', 'unknown'] } }));
  expect(formRef.current.getValues()).toEqual({ one: 'b', plain: 'a', many: { a: 'a', d: 'd' } });
});

test('replaced groups post their choices, follow #states, and keep a locked box as it is', async () => {
  const onSubmit = vi.fn();
  const array = form({
    size: { '#type': 'radios', '#title': 'Size', '#required': true, '#options': { s: 'Small', l: '<em>Large</em>' } },
    extras: {
      '#type': 'checkboxes',
      '#options': { ice: 'Ice', cup: 'Cup', lid: 'Lid' },
      '#default_value': ['cup'],
      cup: { '#disabled': true },
      lid: { '#states': { visible: { ':input[name="size"]': { value: 'l' } } } },
    },
  });
  const { user } = mount(array, { components: { radios: Choices, checkboxes: Choices } }, { onSubmit });
  await save(user);
  await user.click(screen.getByRole('link', { name: 'Size is required.' }));
  expect([document.activeElement.textContent, screen.queryByText('Lid')]).toEqual(['Small', null]);
  await user.click(screen.getByText('Large'));
  await user.click(screen.getByText('Lid'));
  await save(user);
  expect(onSubmit.mock.lastCall[0].values).toEqual({ size: 'l', extras: { ice: 0, cup: 'cup', lid: 'lid' } });
});

test("a widget's own input does not overrule the value that it set", async () => {
  function Price() {
    const { value, setValue, name } = useField();
    return <input name={name} value={`€ ${value}`} onChange={({ target }) => setValue(target.value.slice(2))} />;
  }
  const onSubmit = vi.fn();
  const { user, control } = mount(form({ price: text('') }), { components: { input__textfield: Price } }, { onSubmit });
  await user.type(control('price'), '12{Enter}');
  const [{ values, formData }] = onSubmit.mock.lastCall;
  expect([values.price, formData.getAll('price')]).toEqual(['12', ['12']]);
});

test.each([
  ['writes type="submit"', ({ attributes }) => <input {...attributes} type="submit" />],
  [
    'drops the attributes',
    ({ attributes, button }) => (
      <button name={button.label === 'Save' ? attributes.name : undefined} value={attributes.value}>
        {button.label}
      </button>
    ),
  ],
  [
    'only calls press',
    ({ button }) => (
      <button type="button" onClick={button.press}>
        {button.label}
      </button>
    ),
  ],
])('an override that %s leaves #on_press what it is, and Enter with the first submit', async (_name, input__submit) => {
  const [onSubmit, add] = [vi.fn(), vi.fn()];
  const array = form({ a: text('A'), add: button('Add', { '#on_press': add }) });
  const { user, control } = mount(array, { components: { input__submit } }, { onSubmit });
  await user.click(screen.getByText('Add'));
  expect([add.mock.calls.length, onSubmit.mock.calls.length]).toEqual([1, 0]);
  await user.type(control('a'), '{Enter}');
  expect([add.mock.calls.length, onSubmit.mock.calls.map(([{ trigger }]) => trigger)]).toEqual([1, ['save']]);
});

test('only the pressed button is pending', async () => {
  const reply = deferred();
  const input__submit = ({ attributes, button }) => (
    <button {...attributes}>{button.pending ? '…' : button.label}</button>
  );
  const { user } = mount(
    form({ draft: button('Draft') }),
    { components: { input__submit } },
    { onSubmit: () => reply.promise },
  );
  const labels = () => screen.getAllByRole('button').map(({ textContent }) => textContent);
  await save(user);
  expect(labels()).toEqual(['Draft', '…']);
  await act(async () => reply.resolve());
  expect(labels()).toEqual(['Draft', 'Save']);
});

test('an accordion opens for an error each time, and from the summary', async () => {
  const array = form({ box: { '#type': 'details', '#title': 'Box', a: text('A', { '#required': true }) } });
  const { user } = mount(array, { components: { details: Accordion } });
  for (let round = 0; round < 2; round++) {
    await save(user);
    expect(screen.getByText('Box').ariaExpanded).toBe('true');
    await user.click(screen.getByText('Box'));
    expect(screen.queryByLabelText('A')).toBeNull();
  }
  await user.click(screen.getByRole('link'));
  await waitFor(() => expect(document.activeElement.name).toBe('a'));
});

test('replaced tabs open that of the first error, and post the panes that they do not print', async () => {
  const Tabs = ({ tabs, open, setOpen, rest }) => (
    <>
      {tabs.map(({ key, title, invalid }) => (
        <button key={key} type="button" onClick={() => setOpen(key)}>
          {title + (invalid ? '!' : '')}
        </button>
      ))}
      {tabs.find(({ key }) => key === open).content}
      {rest}
    </>
  );
  const pane = (title, field) => ({ '#type': 'details', '#title': title, '#group': 'tabs', ...field });
  const array = form({
    tabs: { '#type': 'vertical_tabs' },
    one: pane('One', { a: text('A') }),
    two: pane('Two', { b: text('B', { '#required': true }) }),
  });
  const onSubmit = vi.fn();
  const { user } = mount(array, { components: { vertical_tabs: Tabs, details: Accordion } }, { onSubmit });
  await user.type(screen.getByLabelText('A'), 'a{Enter}');
  await user.click(screen.getByText('One'));
  await save(user);
  screen.getByText('Two!');
  await user.type(screen.getByLabelText('B'), 'b{Enter}');
  expect(onSubmit.mock.lastCall[0].values).toMatchObject({ a: 'a', b: 'b' });
});

test('returned errors may be missing, several, or keyed with dots', async () => {
  const onSubmit = () => ({ errors: { a: undefined, b: ['One', 'Two'], 'g.city': 'No', c: [] } });
  const array = form({ a: text('A'), b: text('B'), c: text('C'), g: { '#tree': true, city: text('City') } });
  const { user } = mount(array, {}, { onSubmit });
  await save(user);
  expect(summary()).toEqual(['One', 'Two', 'No']);
  expect(screen.getAllByRole('textbox').map(({ ariaInvalid }) => ariaInvalid)).toEqual([null, 'true', null, 'true']);
  expect(document.querySelector('#edit-b--error').innerHTML).toBe('One <br>Two');
});

test('the summary leads to the first radio that is enabled', async () => {
  const options = { '#options': { a: 'A', b: 'B', c: 'C' }, a: { '#disabled': true }, c: { '#disabled': true } };
  const { user } = mount(form({ r: { '#type': 'radios', '#title': 'R', '#required': true, ...options } }));
  await save(user);
  await user.click(screen.getByRole('link'));
  expect([screen.getByRole('link').hash, document.activeElement.value]).toEqual(['#edit-r-b', 'b']);
});

test("Drupal's own error keeps its link beside the field", () => {
  const array = { a: text('A', { '#errors': 'Wrong. <a href="/reset">Reset</a> it.' }) };
  expect(html(array)).toContain('Wrong. <a href="/reset">Reset</a> it.');
});
