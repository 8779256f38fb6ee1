import assert from 'node:assert/strict';
import { HIDE, listFields } from '../src/listFields.ts';
import type { Tab } from './openTab.ts';

/** Fills in a small form as a visitor would, so that no contender is fast for doing less. */
export async function checkUsable(tab: Tab, states: boolean): Promise<void> {
  const { page } = tab;
  const spec = { size: 10, states };
  page.setDefaultTimeout(30_000);
  await tab.show(spec);
  const text = await page.innerText('main');
  const wanted = listFields(spec).flatMap(({ title, description }) => [title, description]);
  assert.deepEqual(
    wanted.filter((words) => !text.includes(words)),
    [],
  );

  await textInput(tab, 0).fill(HIDE);
  await page.getByText('Field 1.').waitFor({ state: states ? 'hidden' : 'visible' });
  await page.getByRole('checkbox').dispatchEvent('click');
  await page.getByRole('radio').last().dispatchEvent('click');
  const select = page.getByRole('combobox');
  if (await page.locator('select').count()) await select.selectOption({ label: 'Green' });
  else {
    // A list that opens while the page still scrolls closes again.
    await select.scrollIntoViewIfNeeded();
    await tab.call('settle');
    await select.click({ force: true });
    await page.getByRole('option', { name: 'Green' }).click();
  }
  const { f0, f7, f8, f9 } = await submit(tab);
  assert.match([f0, f7, f8, f9].join(), /^hide,green,(1|true),blue$/i);
}

/** The input of one of the text fields, which are the first seven of every ten. */
export function textInput({ page }: Tab, index: number) {
  return page.locator('input[type=text]:not([role=combobox])').nth(Math.floor(index / 10) * 7 + (index % 10));
}

export async function submit({ page, call }: Tab): Promise<Record<string, unknown>> {
  await call('settle');
  await page.locator('input[value=Save], button:has-text("Save")').click();
  await page.waitForFunction('bench.submitted()');
  return (await call('submitted'))!;
}
