import { useField, useFormWatch } from '@render-array/react';
import { Webform } from '@render-array/webform';
import { act, configure, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { createRef, useState } from 'react';
import { describe, expect, test } from 'vitest';
import manual from '../../../docs/messages.md?raw';
import { control, field, renderWebform, when } from './support/render';

configure({ asyncUtilTimeout: 30_000 });

const text = (title, more?) => field('textfield', title, more);
const page = (children) => ({ '#type': 'webform_wizard_page', '#title': 'Page', ...children });
const wizard = {
  one: page({ name: text('Name') }),
  two: page({ town: text('Town'), guests: field('webform_name', 'Guests', { '#multiple': true }) }),
};
const enter = (name, value) => fireEvent.change(control(name), { target: { value } });

describe('with replaced controls', () => {
  function Text() {
    const { value, setValue, name } = useField();
    return <button type="button" data-name={name} data-value={value} onClick={() => setValue('5551234567')} />;
  }
  function Box() {
    const { value, setValue, id } = useField();
    return <button type="button" role="checkbox" id={id} aria-checked={!!value} onClick={() => setValue(!value)} />;
  }
  const Submit = ({ attributes }) => (
    <button
      type="submit"
      name={attributes.name}
      value={attributes.value}
      data-ra-action={attributes['data-ra-action']}
    />
  );

  test('a mask formats what setValue gives', async () => {
    const source = { tel: text('Phone', { '#input_mask': '(999) 999-9999' }) };
    const { user, press, sent } = renderWebform({ source }, { components: { input__textfield: Text } });
    await user.click(document.querySelector('[data-name="tel"]'));
    await press('submit');
    expect(sent()).toEqual({ tel: '(555) 123-4567' });
  });

  test.each([
    [['All of the above'], ['a', 'b']],
    [['All of the above', 'A'], ['b']],
    [['A', 'None of the above'], ['none']],
    [['None of the above', 'B'], ['b']],
  ])('ticking %j sends %j', async (labels, wanted) => {
    const more = { '#options': { a: 'A', b: 'B' }, '#options_all': true, '#options_none': true, '#required': true };
    const source = { q: field('checkboxes', 'Q', more) };
    const { user, press, sent } = renderWebform({ source }, { components: { input__checkbox: Box } });
    for (const label of labels) await user.click(screen.getByLabelText(label));
    await press('submit');
    expect(sent()).toEqual({ q: wanted });
  });

  test('a button that is printed as a submit still adds a row, goes back or saves a draft', async () => {
    const source = {
      one: page({}),
      two: page({ tags: text('Tags', { '#multiple': true, '#multiple__operations': false }) }),
    };
    const { press, sent, page: shown } = renderWebform({ source }, { components: { input__submit: Submit } });
    await press('next');
    await press('add');
    expect(control('tags[items][1][_item_]')).not.toBeNull();
    await press('previous');
    expect([shown(), sent()]).toEqual(['one', undefined]);
  });
});

test('a mask formats composed text once it is committed', async () => {
  const { press, sent } = renderWebform({ source: { tel: text('Phone', { '#input_mask': '(999) 999-9999' }) } });
  fireEvent.compositionStart(control('tel'));
  fireEvent.input(control('tel'), { target: { value: '5551234567' }, isComposing: true });
  expect(control('tel').value).toBe('5551234567');
  fireEvent.compositionEnd(control('tel'));
  await press('submit');
  expect(sent()).toEqual({ tel: '(555) 123-4567' });
});

test('an upload follows its row', async () => {
  let finish;
  const uploaded = new Promise((resolve) => (finish = resolve));
  const element = { who: text('Who'), doc: field('managed_file', 'Doc', { '#file_extensions': 'txt' }) };
  const source = { m: field('webform_custom_composite', 'M', { '#multiple__empty_items': 2, '#element': element }) };
  const { user, press, sent } = renderWebform({ source, upload: () => uploaded });
  enter('m[items][1][who]', 'Grace');
  await user.upload(document.querySelectorAll('[type="file"]')[1], new File(['x'], 'a.txt'));
  await screen.findByRole('progressbar');
  await user.click(screen.getByRole('button', { name: 'Remove M 1' }));
  await act(async () => finish('1'));
  await press('submit');
  await waitFor(() => expect(sent()).toEqual({ m: [{ who: 'Grace', doc: '1' }] }));
});

test('an option with brackets in its key is taken, and a condition sees it', async () => {
  const key = 'Other [please say]';
  const why = text('Why', { '#default_value': 'x', '#states': { visible: when(`q[${key}]`, { checked: true }) } });
  const { user, press, sent } = renderWebform({
    source: { q: field('checkboxes', 'Q', { '#options': { [key]: 'Other' } }), why },
  });
  await user.click(screen.getByLabelText('Other'));
  await press('submit');
  expect(sent()).toEqual({ q: [key], why: 'x' });
});

test('with every code translated, no English is left', async () => {
  const messages = Object.fromEntries([...manual.matchAll(/^\| `(\w+)`/gm)].map(([, code]) => [code, '§']));
  const options = { '#options': { 1: '1' } };
  const source = {
    a: text('1', { '#minlength': 5, '#default_value': '1', '#counter_type': 'word', '#counter_maximum': 3 }),
    b: field('checkboxes', '1', { ...options, '#options_all': true, '#options_none': true }),
    c: field('webform_likert', '1', { '#questions': { 1: '1' }, '#answers': { 1: '1' }, '#na_answer': true }),
    d: field('webform_select_other', '1', options),
    e: field('webform_contact', '1', {
      '#multiple': true,
      '#state_province__access': false,
      '#country__access': false,
    }),
    f: field('webform_height', '1'),
    g: field('webform_link', '1'),
    h: field('datetime', '1'),
  };
  const { press, container, errors } = renderWebform({ source }, { messages });
  await press('submit');
  const named = [...container.querySelectorAll('[aria-label], [placeholder], [type="submit"], [type="button"]')];
  const wording = named.map(
    (tag) => `${tag.getAttribute('aria-label') ?? ''} ${tag.placeholder ?? ''} ${tag.value ?? ''}`,
  );
  expect([errors().length, `${container.textContent} ${wording}`.match(/[a-z]+/gi)]).toEqual([1, null]);
});

test('validateOn marks a field that was left', async () => {
  const { user } = renderWebform({ source: { a: text('A', { '#required': true }), b: text('B') }, validateOn: 'blur' });
  await user.click(control('a'));
  await user.tab();
  await waitFor(() => expect(control('a').getAttribute('aria-invalid')).toBe('true'));
});

test('a schema checks data: each page as it is left, and the rest at the end', async () => {
  const validate = ({ name, town, guests }) => {
    const issues = [
      name === '' && { message: 'No name.', path: ['name'] },
      town === '' && { message: 'No town.', path: [{ key: 'town' }] },
      guests[0]?.last === '' && { message: 'No last name.', path: ['guests', 0, 'last'] },
      name === town && name !== '' && { message: 'Not your town.', path: ['name'] },
    ].filter(Boolean);
    return issues.length > 0 ? { issues } : { value: name.toUpperCase() };
  };
  const submitted = [];
  const onSubmit = ({ parsed }) => void submitted.push(parsed);
  const form = renderWebform({ source: wizard, schema: { '~standard': { version: 1, validate } }, onSubmit });
  await form.press('next');
  expect(form.errors()).toEqual(['No name.']);
  enter('name', 'Ann');
  await form.press('next');
  enter('guests[items][0][_item_][first]', 'Bo');
  await form.press('submit');
  expect(form.errors()).toEqual(['No town.', 'No last name.']);
  enter('town', 'Ann');
  enter('guests[items][0][_item_][last]', 'Li');
  await form.press('submit');
  await waitFor(() => expect([form.page(), form.errors()]).toEqual(['one', ['Not your town.']]));
  enter('name', 'Eve');
  await form.press('next');
  await form.press('submit');
  await waitFor(() => expect(submitted).toEqual(['EVE']));
});

describe('formRef', () => {
  test('reads, sets, submits and resets across pages', async () => {
    const formRef = createRef();
    const { page: shown, press } = renderWebform({
      source: wizard,
      formRef,
      onSubmit: () => ({ errors: { town: 'No.' } }),
    });
    await press('next');
    enter('town', 'Typed');
    await press('previous');
    act(() => {
      formRef.current.setValue('name', 'Ann');
      formRef.current.setValue('town', 'Ghent');
      formRef.current.setValue('guests', [{ first: 'Bo' }, { first: 'Cy' }]);
    });
    expect(formRef.current.getValues()).toMatchObject({ name: 'Ann', town: 'Ghent', guests: [{}, { first: 'Cy' }] });
    expect(await act(() => formRef.current.submit())).toBe(true);
    expect([formRef.current.getPage(), control('town').value]).toEqual(['two', 'Ghent']);
    expect(await act(() => formRef.current.submit())).toBe(false);
    act(() => formRef.current.setErrors({ name: 'Taken.' }));
    expect([shown(), control('name').getAttribute('aria-invalid')]).toEqual(['one', 'true']);
    act(() => formRef.current.reset({ name: 'Eve' }));
    expect([control('name').value, formRef.current.getValues()]).toEqual([
      'Eve',
      { name: 'Eve', town: '', guests: [] },
    ]);
  });

  test('lets useFormWatch follow data', () => {
    function App() {
      const [form, setForm] = useState(null);
      const { values } = useFormWatch(form);
      const source = { q: field('checkboxes', 'Q', { '#options': { a: 'A', b: 'B' } }) };
      return (
        <>
          <Webform source={source} formRef={setForm} onSubmit={() => {}} />
          <output>{JSON.stringify(values)}</output>
        </>
      );
    }
    render(<App />);
    fireEvent.click(screen.getByLabelText('B'));
    expect(screen.getByRole('status').textContent).toBe('{"q":["b"]}');
  });
});

test('values controls the answers that it names', () => {
  function App() {
    const [name, setName] = useState('ANN');
    const onChange = ({ data }) => /\d/.test(data.name) || setName(data.name.toUpperCase());
    return <Webform source={wizard} values={{ name }} onChange={onChange} onSubmit={() => {}} />;
  }
  render(<App />);
  const seen = [control('name').value];
  for (const value of ['bo', 'BO1', 'BO1']) seen.push((enter('name', value), control('name').value));
  expect(seen).toEqual(['ANN', 'BO', 'BO', 'BO']);
});
