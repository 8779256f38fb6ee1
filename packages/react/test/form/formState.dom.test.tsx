import { RenderArray, useField, useForm, useFormWatch } from '@render-array/react';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, StrictMode, useState } from 'react';
import * as v from 'valibot';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { button, deferred, form, html, mount, summary, text } from '../helpers';

const inline = () => [...document.querySelectorAll('[id$="--error"]')].map(({ textContent }) => textContent);
const required = (title, more) => text(title, { '#required': true, ...more });
const type = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });
afterEach(() => void vi.useRealTimers());

describe('validateOn', () => {
  const array = form({ a: { '#type': 'email', '#title': 'A' }, b: required('B'), c: required('C') });

  test('submit, the default, marks nothing before that', async () => {
    const { user } = mount(array);
    await user.type(screen.getByLabelText('A'), 'x{Tab}{Tab}');
    expect(inline()).toEqual([]);
  });

  test('blur marks each field as it is left, with no summary, and leaves focus alone', async () => {
    const { user } = mount(array, {}, { validateOn: 'blur' });
    await user.type(screen.getByLabelText('A'), 'x');
    expect(inline()).toEqual([]);
    await user.keyboard('{Tab}{Tab}');
    expect([inline(), summary(), document.activeElement.name]).toEqual([
      [expect.stringContaining('email'), 'B is required.'],
      [],
      'c',
    ]);
    type('B', 'x');
    expect(inline()).toHaveLength(1);
  });

  test('blur waits until a group is left as a whole', async () => {
    const q = { '#type': 'checkboxes', '#title': 'Q', '#required': true, '#options': { a: 'A', b: 'B' } };
    const { user } = mount(form({ q }), {}, { validateOn: 'blur' });
    await user.keyboard('{Tab}{Tab}');
    expect(inline()).toEqual([]);
    await user.tab();
    expect(inline()).toEqual(['Q is required.']);
  });

  test('change marks the edited field alone', async () => {
    const { user } = mount(array, {}, { validateOn: 'change' });
    await user.type(screen.getByLabelText('A'), 'x');
    expect([inline().length, document.activeElement.name]).toEqual([1, 'a']);
    await user.keyboard('@example.com');
    expect(inline()).toEqual([]);
  });

  test('an async validator is asked once typing pauses, and a stale verdict is dropped', async () => {
    vi.useFakeTimers();
    const asked = new Map();
    async function isFree(element, state) {
      const answer = deferred();
      asked.set(element['#value'], answer);
      if (await answer.promise) state.setError(element, `${element['#value']} is taken`);
    }
    mount(form({ a: text('A', { '#element_validate': [isFree] }) }), {}, { validateOn: 'change' });
    for (const texts of [
      ['a', 'an', 'ann'],
      ['anna', 'annab'],
    ]) {
      for (const one of texts) type('A', one);
      await act(() => vi.runAllTimersAsync());
    }
    expect([...asked.keys()]).toEqual(['ann', 'annab']);
    await act(async () => asked.get('ann').resolve(true));
    expect(inline()).toEqual([]);
    await act(async () => asked.get('annab').resolve(true));
    expect(inline()).toEqual(['annab is taken']);
  });
});

describe('schema', () => {
  const array = form({ g: { '#tree': true, age: text('Age') }, pin: text('Pin'), again: text('Again') });
  const schemas = {
    Zod: z.object({ g: z.object({ age: z.coerce.number().min(18, 'Too young') }), pin: z.string().min(1, 'No pin') }),
    Valibot: v.objectAsync({
      g: v.object({ age: v.pipe(v.string(), v.transform(Number), v.minValue(18, 'Too young')) }),
      pin: v.pipeAsync(
        v.string(),
        v.checkAsync(async (pin) => pin !== '', 'No pin'),
      ),
    }),
  };

  test.each(Object.keys(schemas))('each issue of %s is on its field, and onSubmit gets the output', async (name) => {
    const onSubmit = vi.fn();
    const { user } = mount(array, {}, { schema: schemas[name], onSubmit });
    await user.type(screen.getByLabelText('Age'), '2{Enter}');
    await waitFor(() => expect(inline()).toEqual(['Too young', 'No pin']));
    type('Age', '20');
    await waitFor(() => expect(inline()).toEqual(['No pin']));
    await user.type(screen.getByLabelText('Pin'), '1{Enter}');
    await waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
    expect(onSubmit.mock.lastCall[0]).toMatchObject({ values: { g: { age: '20' } }, parsed: { g: { age: 20 } } });
  });

  test('an issue goes when another field puts it right, and one with no field is in the summary', async () => {
    const schema = z
      .looseObject({})
      .refine(({ pin, again }) => pin === again, { path: ['again'], message: 'Differs' })
      .refine(({ pin }) => pin !== '', 'Say something');
    const { user } = mount(array, {}, { schema });
    await user.type(screen.getByLabelText('Again'), '1{Enter}');
    expect(summary()).toEqual(['Say something', 'Differs']);
    type('Pin', '1');
    expect(summary()).toEqual([]);
  });

  test("an edit does not ask another field's validator again", async () => {
    const validator = vi.fn();
    const fields = form({ a: text('A'), pin: text('Pin', { '#element_validate': [validator] }) });
    const { user } = mount(fields, {}, { schema: z.object({ pin: z.string().min(1, 'No pin') }) });
    await user.type(screen.getByLabelText('A'), '{Enter}abc');
    expect([inline(), validator.mock.calls.length]).toEqual([['No pin'], 1]);
  });

  test('with validateOn it marks only what was visited', async () => {
    const { user } = mount(array, {}, { schema: schemas.Zod, validateOn: 'blur' });
    await user.type(screen.getByLabelText('Age'), '2{Tab}');
    expect(inline()).toEqual(['Too young']);
  });

  test("a later step's fields stop no rebuild, and do stop the submission", async () => {
    const [next, onSubmit] = [vi.fn((_form, state) => state.setRebuild()), vi.fn()];
    const steps = form({
      next: button('Next', { '#submit': [next] }),
      save: button('Save', { '#submit': [() => {}] }),
    });
    const { user } = mount(steps, {}, { schema: z.object({ town: z.string('No town') }), onSubmit });
    await user.click(screen.getByText('Next'));
    expect([next.mock.calls.length, summary()]).toEqual([1, []]);
    await user.click(screen.getByText('Save'));
    expect([onSubmit.mock.calls.length, summary()]).toEqual([0, ['No town']]);
  });
});

describe('the handle', () => {
  function Flags() {
    const [field, whole] = [useField('a'), useForm()];
    return <output>{[field.dirty, field.touched, whole.dirty, whole.touched].map(Number).join('')}</output>;
  }
  const array = form({ a: text('A', { '#default_value': 'x' }), b: required('B'), flags: <Flags /> });
  const flags = () => screen.getByRole('status').textContent;

  test('dirty follows the value, touched the visit, and reset(values) gives new defaults', async () => {
    const formRef = createRef();
    const { user, control } = mount(array, {}, { formRef });
    await user.type(control('a'), 'y');
    expect(flags()).toBe('1010');
    await user.keyboard('{Backspace}{Tab}');
    expect(flags()).toBe('0101');
    act(() => {
      formRef.current.reset({ a: 'new' });
      expect(formRef.current.getValues()).toEqual({ a: 'new', b: '' });
    });
    expect([flags(), control('a').value]).toEqual(['0000', 'new']);
    type('A', 'x');
    expect(flags()).toBe('1010');
    act(() => formRef.current.reset());
    expect(control('a').value).toBe('new');
  });

  test('validate() and a quiet setErrors leave focus alone, and submit() says how it went', async () => {
    const [formRef, onSubmit] = [createRef(), vi.fn()];
    const { user, control } = mount(array, {}, { formRef, onSubmit });
    await user.click(control('a'));
    expect([await act(() => formRef.current.validate()), inline()]).toEqual([false, ['B is required.']]);
    act(() => formRef.current.setErrors({ a: 'No' }, { focus: false }));
    expect([inline(), summary(), document.activeElement.name]).toEqual([['No'], [], 'a']);
    expect(await act(() => formRef.current.submit())).toBe(false);
    const setAndSubmit = () => (formRef.current.setValue('b', 'set'), formRef.current.submit());
    expect([await act(setAndSubmit), onSubmit.mock.lastCall[0].formData.get('b')]).toEqual([true, 'set']);
    onSubmit.mockResolvedValue({ errors: { a: 'Taken' } });
    expect(await act(() => formRef.current.submit())).toBe(false);
  });

  test('a value that is nested past the limit is refused by its name', () => {
    const formRef = createRef();
    mount(array, {}, { formRef });
    const deep = Array.from({ length: 20_000 }).reduce((inner) => ({ inner }), 'x');
    expect(() => formRef.current.setValue('a', deep)).toThrow('The "depth" limit of 100 is exceeded');
    expect(formRef.current.getValue('a')).toBe('x');
  });
});

describe('controlled values', () => {
  const array = form({
    a: { '#type': 'email', '#title': 'A' },
    b: { '#type': 'checkbox', '#title': 'B' },
    free: text('Free'),
  });

  test('are printed by the server', () => {
    expect(html(array, {}, { values: { a: 'served' } })).toContain('value="served"');
  });

  test('follow the application, which may change or refuse an edit', async () => {
    function Page() {
      const [values, setValues] = useState({ a: '', b: 0 });
      const onChange = ({ a }) => a.includes('!') || setValues({ a: a.toLowerCase(), b: 0 });
      return (
        <>
          <RenderArray array={array} values={values} onChange={onChange} />
          <button onClick={() => setValues({ a: 'set', b: 1 })}>Set</button>
        </>
      );
    }
    const user = userEvent.setup();
    render(<Page />, { wrapper: StrictMode });
    const shown = () => [
      screen.getByLabelText('A').value,
      screen.getByLabelText('B').checked,
      screen.getByLabelText('Free').value,
    ];
    await user.type(screen.getByLabelText('Free'), 'Own');
    await user.type(screen.getByLabelText('A'), 'A!b');
    await user.click(screen.getByLabelText('B'));
    expect(shown()).toEqual(['ab', false, 'Own']);
    await user.click(screen.getByText('Set'));
    expect(shown()).toEqual(['set', true, 'Own']);
  });
});

test('useFormWatch follows a form from outside, and renders only for what it selects', async () => {
  const [reply, renders] = [deferred(), []];
  function Page() {
    const [handle, setHandle] = useState(null);
    const { a, pending } = useFormWatch(handle, ({ values, pending }) => ({ a: values.a, pending }));
    renders.push(`${a} ${pending}`);
    const array = form({ a: text('A', { '#element_validate': [() => {}] }), b: text('B') });
    return <RenderArray array={array} formRef={setHandle} onSubmit={() => reply.promise} />;
  }
  const user = userEvent.setup();
  render(<Page />);
  await user.type(screen.getByLabelText('A'), 'x');
  await user.type(screen.getByLabelText('B'), 'other{Enter}');
  await act(async () => reply.resolve());
  expect(renders).toEqual(['undefined false', ' false', 'x false', 'x true', 'x false']);
});
