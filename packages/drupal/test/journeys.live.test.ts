import { expect, test } from 'vitest';
import { journeys } from '../../../testing/drupal/runJourney.ts';
import { setUpLiveSite } from './support/setUpLiveSite.ts';

const live = setUpLiveSite();

test.each(journeys)('%s', async (_name, { as, steps }) => {
  let loads = 0;
  live.page.on('load', () => loads++);
  if (as) await live.logIn(as);
  await live.run(...steps);
  expect(live.page.url()).toBe(`${live.app.url}/`);
  expect(loads).toBe(steps.filter(([action]) => action === 'open').length);
});
