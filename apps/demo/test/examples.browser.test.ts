import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { axeViolations } from '../../../testing/browser';
import { examples } from '../src/examples/examples';
import { eventually, setUpPlayground, textOf, valueOf } from './playground';

const { open } = setUpPlayground();
const openExample = (id, options?) => open(`#v=1&example=${id}`, options);
const press = (result, name) => result.getByRole('button', { name, exact: true }).click();
const submitted = (page) => textOf(page.getByRole('textbox', { name: 'Submitted' }));

test('states', async () => {
  const { result } = await openExample('states');
  await result.getByLabel('They are a gift').check();
  expect(await result.getByLabel('Note').isVisible()).toBe(true);
  expect(await result.getByLabel('Address').isVisible()).toBe(false);
  expect(await result.getByLabel('Wrap them').isEnabled()).toBe(false);
  await result.getByLabel('By post').check();
  expect(await result.getByLabel('Address').isVisible()).toBe(true);
  expect(await result.getByLabel('Wrap them').isEnabled()).toBe(true);
});

test('a dependent select', async () => {
  const { page, result } = await openExample('dependent-select');
  await result.getByLabel('Country').selectOption('Belgium');
  await result.getByLabel('City').selectOption('Ghent');
  await result.getByLabel('Country').selectOption('Kenya');
  await result.getByLabel('City').selectOption('Kisumu');
  await press(result, 'Save');
  await submitted(page).toContain('"city": "kisumu"');
});

test('add another', async () => {
  const { page, result } = await openExample('add-another');
  await press(result, 'Add another guest');
  await result.getByLabel('Guest 2').fill('Grace');
  await result.getByLabel('Guest 1').fill('Ada');
  await press(result, 'Add another guest');
  await result.getByLabel('Guest 3').fill('Mary');
  await press(result, 'Book the table');
  await submitted(page).toMatch(/Ada[^]*Grace[^]*Mary/);
});

test('several steps', async () => {
  const { page, result } = await openExample('steps');
  await result.getByLabel('Name').fill('Ada');
  await press(result, 'Next');
  await press(result, 'Back');
  await valueOf(result.getByLabel('Name')).toBe('Ada');
  await press(result, 'Next');
  await result.getByLabel('Half a plot').check();
  await press(result, 'Next');
  await result.getByLabel('I will water it').check();
  await press(result, 'Join the garden');
  await submitted(page).toContain('"name": "Ada"');
  await submitted(page).toContain('"size": "half"');
});

test('the time range', async () => {
  const { result } = await openExample('time-range');
  await result.getByLabel('To').fill('08:00');
  await press(result, 'Save');
  await textOf(result.getByRole('alert')).toContain('The end must be after the start.');
});

test('a page with a lazy part', async () => {
  const { result, panel } = await openExample('lazy-page');
  await textOf(result.getByRole('complementary')).toContain('Red lentils');
  await textOf(result.getByRole('main')).toContain('14 recipes');
  await textOf(await panel('Cache')).toMatch(/node_list:recipe[^]*3600 seconds[^]*lazy part/);
});

test('a webform goes back to the page of the server’s error, and is then taken', async () => {
  const { page, result } = await openExample('webform');
  const go = (action) => result.locator(`[data-ra-action="${action}"]`).click();
  await result.getByLabel('First name').fill('Ada');
  await result.getByLabel('Email').fill('taken@example.com');
  await go('next');
  await result.getByLabel('An appliance').check();
  await result.getByLabel('It has a battery').check();
  await go('preview');
  await go('submit');
  await textOf(result.getByRole('alert')).toContain('has a booking already');

  await result.getByLabel('Email').fill('ada@example.com');
  for (const action of ['next', 'preview', 'submit']) await go(action);
  await textOf(result.locator('#result')).toContain('Thank you, Ada.');
  await submitted(page).toContain('POST /webform_rest/submit');
});

test('a pasted webform keeps its diagnostics until they are put right', async () => {
  const { result, paste, panel } = await open();
  const config = (title, type) =>
    `id: x\nelements: |\n  a: { '#type': textfield, '#title': ${title} }\n  b: { '#type': ${type} }`;
  const diagnostics = await panel('Diagnostics');
  for (const title of ['One', 'Two']) {
    await paste(config(title, 'mystery'));
    await result.getByLabel(title).waitFor();
    await textOf(diagnostics).toContain('mystery');
  }
  await paste(config('Three', 'hidden'));
  await textOf(diagnostics).toContain('Nothing is wrong');
});

test('on a phone, one side shows at a time and nothing scrolls sideways', async () => {
  const { page, source, result } = await openExample('every-element', { viewport: { width: 360, height: 740 } });
  await result.getByLabel('Workshop title').waitFor();
  for (const root of [page.locator('html'), result.locator('html')]) {
    await eventually(() => root.evaluate((html) => html.scrollWidth - html.clientWidth)).toBe(0);
  }
  expect(await source.isVisible()).toBe(false);
  await page.getByRole('radio', { name: 'Source' }).check();
  expect([await source.isVisible(), await page.locator('iframe').isVisible()]).toEqual([true, false]);
  expect(await violations(page, 'body')).toEqual([]);

  await page.getByRole('radio', { name: 'Panels' }).check();
  await page.getByRole('tab', { name: 'Inspector' }).click();
  await result.getByLabel('Workshop title').click();
  await textOf(page.getByRole('tabpanel')).toContain('input__textfield');
  expect(await page.locator('html').evaluate((html) => html.scrollHeight - html.clientHeight)).toBe(0);
});

describe.each(['light', 'dark'])('axe, in %s mode,', (colorScheme) => {
  test('finds nothing in any example, and none has a diagnostic', async () => {
    const { page, result, panel } = await open('', { colorScheme });
    const diagnostics = await panel('Diagnostics');
    let before = '';
    for (const { id } of examples) {
      await page.getByLabel('Example').selectOption(id);
      await textOf(result.locator('#result')).toSatisfy((text) => text !== before && /^(?![^]*Loading)./.test(text));
      before = await result.locator('#result').innerText();
      expect(await violations(page), id).toEqual([]);
      await textOf(diagnostics).toContain(id === 'form-class' ? 'is left out' : 'Nothing is wrong');
    }
  });

  test('finds nothing in any panel, or with a mistake in the source', async () => {
    const { page, result, paste, panel } = await open('', { colorScheme });
    for (const name of ['Values', 'Inspector', 'Tree', 'HTML', 'Cache', 'Code']) {
      const shown = await panel(name);
      await result.getByLabel('Your name').click();
      await shown.locator('dl, .cm-line').first().waitFor();
      expect(await violations(page), name).toEqual([]);
    }
    await paste("a: { '#type': mystery }");
    await textOf(await panel('Diagnostics')).toContain('mystery');
    await paste('a:\n  #type: b');
    await page.locator('.problem').waitFor();
    expect(await violations(page)).toEqual([]);
  });

  test.each(['stylesheet', 'bootstrap'])('finds nothing in every element with errors, in the look %s', async (look) => {
    const { page, result } = await openExample(`every-element&look=${look}`, { colorScheme });
    await press(result, 'Save');
    await result.getByRole('alert').hover();
    expect(await violations(page)).toEqual([]);
  });
});

/** With axe in the frame too, one run covers both documents. */
async function violations(page, selector = 'html') {
  await page.frames()[1].evaluate(axe.source);
  return axeViolations(page, selector);
}
