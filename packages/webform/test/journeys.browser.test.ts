import { parse } from '@render-array/core/parse';
import { describe, expect, test } from 'vitest';
import { axeViolations } from '../../../testing/browser';
import { hasShared } from '../../../testing/recordings';
import { comparable, formsWithElements, optionSets, ownForms, publicForms } from './support/forms';
import { openPage } from './support/openPage';

const opened = openPage();

/**
 * Where Drupal loses an answer, and it is kept here. Each is listed in docs/webform.md. A function gives the data
 * that is wanted from that which Drupal stored.
 */
const DIFFERENCES = {
  'states_options: other everywhere': (data) => ({
    ...data,
    if_other_drink: 'a',
    if_other_pay: 'c',
    if_other_gear: 'd',
  }),
};

/** The same for the public forms, as rules, since their content stays out of this repository. */
function keptByRule({ steps, data }) {
  const lastControls = steps.findLast((step) => step.expect?.controls).expect.controls;
  const refused = steps.at(-1).expect?.errors ?? [];
  const isDisabled = (key) => lastControls.some(({ name, disabled }) => name === key && disabled);
  const choseOther = steps.some(({ value }) => value === '_other_');
  const lostUploads = steps.filter((step) => choseOther && step.upload && data?.[keyOf(step.upload)] === '');
  // Drupal refuses the whole form for required fields that it has disabled. Here the other answers go through.
  const refusedAnswers =
    refused.length > 0 && refused.every(isDisabled) ? steps.filter(({ fill }) => /^\w+$/.test(fill ?? '')) : [];
  const toData = (entries) => (entries.length > 0 ? Object.fromEntries(entries) : undefined);
  return {
    lostUploads: toData(lostUploads.map((step) => [keyOf(step.upload), `{fid:${step.filename}}`])),
    refusedAnswers: toData(refusedAnswers.map((step) => [step.fill, step.value])),
  };
}

const keyOf = (name) => /^(?:files\[)?([^[\]]+)/.exec(name)[1];

/** Plays a journey, and gives what could be seen at each `expect` and after each other step. */
function play(props, steps) {
  return opened.page.evaluate(
    async ([props, steps]) => {
      const { visitor } = window;
      window.mount(props);
      const seen = [];
      for (const step of steps) {
        const action = ['fill', 'check', 'upload', 'press'].find((name) => name in step);
        if (action) await visitor[action](step);
        const page = document.querySelector('form')?.dataset.webformPage;
        seen.push({ controls: visitor.visibleControls(), errors: visitor.errors(), page, isSent: !!window.submitted });
      }
      return { seen, data: window.submitted, diagnostics: window.diagnostics };
    },
    [props, steps],
  );
}

/** Wording that Webform adds by itself is ours to choose: a name for a control that has none, and a file's size. */
function expectControls(actual, recorded) {
  const wanted = recorded.map(({ required: _required, ...control }, index) => ({
    readonly: false,
    ...control,
    label: control.label === null ? actual[index]?.label : control.label.replace(/ \(\d+ bytes\)$/, ''),
    options: control.options?.map((option) =>
      option.value === '' && /^- \w+ -$/.test(option.label)
        ? { ...option, label: expect.stringMatching(/^- .+ -$/) }
        : option,
    ),
  }));
  expect(actual).toEqual(wanted);
}

function propsFor(form, file) {
  // The REST bodies have no settings, and a config export has only the names of the large option sets.
  const source = form.read(file);
  return file === 'webform.yml'
    ? { source, optionSets }
    : { source, settings: parse(form.read('webform.yml')).settings };
}

function testJourneys(form, files = ['webform.yml', 'fields.json']) {
  const cases = JSON.parse(form.read('journeys.json')).flatMap((journey) =>
    files.map((file) => [journey.name, file, journey]),
  );
  test.each(cases)('%s, from %s', async (name, file, journey) => {
    const { seen, data } = await play(propsFor(form, file), journey.steps);
    const { lostUploads, refusedAnswers } = keptByRule(journey);
    for (const [index, step] of journey.steps.entries()) {
      const [now, before] = [seen[index], seen[index - 1]];
      if (step.expect?.controls) expectControls(now.controls, step.expect.controls);
      if (step.expect?.page) expect(now.page).toBe(step.expect.page);
      if (step.expect?.errors) expect(now.errors).toEqual(refusedAnswers ? [] : step.expect.errors);
      // A step with no controls recorded after it changed nothing but its own.
      const others = ({ controls }) => controls.filter((control) => control.name !== (step.fill ?? step.check));
      if ((step.fill ?? step.check) && !journey.steps[index + 1]?.expect?.controls)
        expect(others(now)).toEqual(others(before));
    }

    if (refusedAnswers) expect(data).toMatchObject(refusedAnswers);
    else if (journey.data === null) expect(data).toBeNull();
    else {
      const wanted = DIFFERENCES[`${form.name}: ${name}`]?.(journey.data) ?? { ...journey.data, ...lostUploads };
      expect(data).not.toBeNull();
      expect(comparable(data)).toEqual(comparable(wanted));
    }
  });
}

describe.each(ownForms)('$name', (form) => {
  testJourneys(form);

  test('has no diagnostics, and nothing for axe to find, clean or with errors', async () => {
    const { diagnostics } = await play(propsFor(form, 'webform.yml'), []);
    expect(diagnostics).toEqual([]);
    expect(await axeViolations(opened.page)).toEqual([]);
    await opened.page.locator('[data-ra-action="next"], [data-ra-action="submit"]').first().click();
    expect(await axeViolations(opened.page)).toEqual([]);
  });
});

describe.skipIf(!hasShared)('forms from public sites (skipped where the shared recordings are absent)', () => {
  test('are all there', () => expect(publicForms).toHaveLength(13));
  test('have one journey of each difference, and no more', () => {
    const kept = publicForms.flatMap((form) => JSON.parse(form.read('journeys.json'))).map(keptByRule);
    expect(kept).toHaveLength(42);
    expect(kept.filter(({ lostUploads }) => lostUploads)).toHaveLength(1);
    expect(kept.filter(({ refusedAnswers }) => refusedAnswers)).toHaveLength(1);
  });
  for (const form of publicForms) describe(form.name, () => testJourneys(form));
});

describe.each([...ownForms, ...publicForms])('the errors that Drupal gave for $name', (form) => {
  const refusals = JSON.parse(form.read('rest.json')).flatMap(({ response }) => Object.keys(response.error ?? {}));
  const journeys = JSON.parse(form.read('journeys.json'));

  test.skipIf(refusals.length === 0)('each land on their control, on its page', async () => {
    for (const key of new Set(refusals)) {
      const keys = key.split('][').filter((each) => !/^(table|likert_question)$/.test(each));
      const { steps, data } =
        journeys.find(({ data }) => comparable(data?.[keys[0]])) ?? journeys.find(({ data }) => data);
      // The error of a row that this journey lacks goes to the first.
      if (keys[1] === 'items' && !data[keys[0]][keys[2]]) keys[2] = '0';
      await play({ ...propsFor(form, 'fields.json'), errors: { [key]: 'Refused.' } }, steps);
      await opened.page.getByRole('link', { name: 'Refused.' }).waitFor({ timeout: 5000 });
      // A file that is uploaded takes the place of its control, and leaves its id.
      const invalid = await opened.page
        .locator('[name][aria-invalid="true"]:visible, .form-item--error [name$="[fids]"]')
        .evaluateAll((controls) => controls.map(({ name }) => name.replace(/^files\[(\w+)].*/, '$1').split(/]?\[|]$/)));
      expect(new Set(invalid.map((names) => names.slice(0, keys.length).join())), key).toEqual(new Set([keys.join()]));
    }
  });
});

describe.skipIf(!hasShared)('the body of /elements (skipped where the shared recordings are absent)', () => {
  test('is there for all but one form', () => expect(formsWithElements).toHaveLength(51));
  for (const form of formsWithElements) {
    test(`${form.name} has the controls of its first page`, async () => {
      const [first] = JSON.parse(form.read('journeys.json'))[0].steps;
      const { seen, diagnostics } = await play({ source: form.read('elements.json') }, [first]);
      expectControls(seen[0].controls, first.expect.controls);
      expect(diagnostics.some(({ message }) => message.includes('later pages'))).toBe(first.expect.page !== undefined);
    });
  }
  // Building takes the most from these: what is required, the options, the rows and the later pages.
  const rebuilt = formsWithElements.filter(({ name }) =>
    /^(emails|other|multiple_composite|states_chain|wizard_skip)$/.test(name),
  );
  for (const form of rebuilt) describe(form.name, () => testJourneys(form, ['elements.json']));
});
