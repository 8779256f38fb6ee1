import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Subject } from './samplers.ts';

/** Asserts that the floor prints our DOM, by the comparison that holds us to Drupal's. */
export async function checkSameDom(ours: Subject, floor: Subject, states: boolean): Promise<void> {
  const spec = { size: 100, states };
  const [ourTab, floorTab] = [await ours.open(), await floor.open()];
  await ourTab.show(spec);
  await floorTab.show(spec);
  const compare = readFileSync(join(import.meta.dirname, '../../../testing/conformance/compare.mjs'), 'base64');
  const difference = await floorTab.evaluate(`import('data:text/javascript;base64,${compare}').then((compare) => {
    const ours = document.createElement('main');
    ours.innerHTML = ${JSON.stringify(await ourTab.page.innerHTML('main'))};
    return compare.markupDifference(ours, document.querySelector('main'));
  })`);
  assert.equal(difference, undefined, `The floor does not print Render Array's DOM: ${difference}`);
  await ourTab.page.close();
  await floorTab.page.close();
}
