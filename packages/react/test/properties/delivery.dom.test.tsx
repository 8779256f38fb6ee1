import { RenderArray, RenderArrayProvider } from '@render-array/react';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { createRef } from 'react';
import { expect, test } from 'vitest';
import '../../src/widgets/FileList';
import { button, deferred, text } from '../helpers';
import { settings, timeout } from './arbitraries';

// The model is what a visitor would say that the form holds. `#ajax` calls, uploads, validators and deliveries end in
// whatever order is drawn.

const CITIES = { be: ['ghent', 'liege'], jp: ['kyoto', 'osaka'] };
const control = (name) => document.querySelector(`[name="${name}"]`);
const change = (name, value) => fireEvent.change(control(name), { target: { value } });
const select = (keys, more) => ({
  '#type': 'select',
  '#options': Object.fromEntries(keys.map((key) => [key, key])),
  ...more,
});
const emptyRow = () => ({ who: '', doc: [] });

function start() {
  const model = { user: 'ada', country: 'be', rows: [emptyRow(), emptyRow()] };
  const [waiting, deliveries, formRef] = [[], [], createRef()];
  function later(finish) {
    const { promise, resolve } = deferred();
    waiting.push(() => resolve(finish()));
    return promise;
  }
  const checkUser = (element, state) => later(() => element['#value'] === 'taken' && state.setError(element, 'Taken'));
  const upload = (file) => later(() => file.name);
  const cities = (element, state) => ({
    ...element,
    city: select(CITIES[state.get('country') ?? 'be'], {
      '#required': true,
      '#default_value': state.get('country') ? null : 'ghent',
    }),
  });
  const askCities = ({ values, storage }) => later(() => void (storage.country = values.country));
  let isSending = false;
  function onSubmit({ values, formData }) {
    deliveries.push({ values, formData, city: control('city').value, model: structuredClone(model), isSending });
    isSending = true;
    return later(() => void (isSending = false));
  }
  const row = { who: text('Who'), doc: { '#type': 'managed_file', '#multiple': true } };
  const array = {
    '#type': 'form',
    user: text('User', { '#default_value': 'ada', '#required': true, '#element_validate': [checkUser] }),
    country: select(['be', 'jp'], { '#ajax': { callback: askCities } }),
    place: { '#type': 'container', '#process': [cities] },
    rows: { '#tree': true, 0: row, 1: row },
    save: button('Save'),
  };
  render(
    <RenderArrayProvider upload={upload}>
      <RenderArray array={array} formRef={formRef} onSubmit={onSubmit} />
    </RenderArrayProvider>,
  );
  return { model, waiting, deliveries, form: formRef.current, presses: 0, files: 0 };
}

const pick = (list, number) => list[number % list.length];

/** Puts the rows in this order. A place with no row is emptied, as when a row is removed and another is added. */
function arrange({ model, form }, order) {
  const names = (row) => [`rows[${row}][who]`, `rows[${row}][doc][fids]`];
  const moves = order.flatMap((from, to) =>
    names(to).map((name, at) => [name, from === undefined ? from : names(from)[at]]),
  );
  form.moveInput(Object.fromEntries(moves));
  model.rows = order.map((from) => model.rows[from] ?? emptyRow());
}

const STEPS = {
  typeUser: ({ model }, number) => change('user', (model.user = pick(['ada', 'grace', 'taken', 'ann', ''], number))),
  typeRow: ({ model }, number) => change(`rows[${number % 2}][who]`, (model.rows[number % 2].who = `who${number}`)),
  chooseCountry: ({ model }, number) => change('country', (model.country = pick(['be', 'jp'], number))),
  chooseCity: (_run, number) => change('city', pick([...control('city').options], number).value),
  upload(run, number) {
    const name = `file${++run.files}`;
    run.model.rows[number % 2].doc.push(name);
    const input = control(`files[rows_${number % 2}_doc][]`);
    fireEvent.change(input, { target: { files: [new File([''], name)] } });
    // In jsdom the list is made up, and clearing the input would leave it.
    delete input.files;
  },
  swapRows: (run) => arrange(run, [1, 0]),
  removeRow: (run, number) => arrange(run, [number % 2, undefined]),
  submit: (run) => (run.presses++, fireEvent.click(screen.getByText('Save'))),
  finish: ({ waiting }, number) => waiting.splice(number % waiting.length, 1)[0]?.(),
};
const anyStep = fc.tuple(fc.constantFrom(...Object.keys(STEPS), 'submit', 'finish', 'finish'), fc.nat(9));

/** The latest first, so that a validator ends before the `#ajax` call that it should have waited for. */
async function finishAll({ waiting }) {
  while (waiting.length > 0) await act(async () => waiting.pop()());
}

async function play(steps) {
  const run = start();
  for (const [name, number] of steps) await act(async () => void STEPS[name](run, number));
  await finishAll(run);

  // However it went, the form can still be put right and sent.
  await act(async () => STEPS.typeUser(run, 0));
  await act(async () => change('city', CITIES[run.model.country][0]));
  const before = run.deliveries.length;
  await act(async () => void STEPS.submit(run));
  await finishAll(run);
  expect(run.deliveries).toHaveLength(before + 1);
  expect(run.deliveries.length).toBeLessThanOrEqual(run.presses);

  for (const { values, formData, city, model, isSending } of run.deliveries) {
    const rows = Object.values(values.rows).map(({ who, doc }) => ({ who, doc: doc.toSorted() }));
    const wanted = model.rows.map(({ who, doc }) => ({ who, doc: doc.toSorted() }));
    expect({ ...values, rows }).toEqual({ ...model, rows: wanted, city });
    expect(['user', 'country', 'city'].map((name) => formData.get(name))).toEqual([model.user, model.country, city]);
    expect(CITIES[values.country]).toContain(city);
    expect([['', 'taken'].includes(values.user), isSending]).toEqual([false, false]);
  }
}

test('what is delivered is what the visitor saw, was validated, and is delivered once', { timeout }, async () => {
  const property = fc.asyncProperty(fc.array(anyStep, { minLength: 6, maxLength: 25, size: 'max' }), play);
  await fc.assert(property.afterEach(cleanup), { ...settings, numRuns: Math.ceil(settings.numRuns / 5) });
});
