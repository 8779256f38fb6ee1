import { mkdirSync, writeFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import type { ServerApi } from '../src/createServerApi.ts';
import type { FormSpec } from '../src/listFields.ts';
import { openTab } from './openTab.ts';
import { warmUp } from './samplers.ts';
import { serve } from './serve.ts';
import { buildServer } from './startThread.ts';

/** Microseconds between samples. */
const interval = 200;

/** Saves profiles that Chromium's developer tools open, beside the unminified bundles that they point into. */
export async function saveProfiles(browser: Browser, specs: FormSpec[], rounds: number, folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  const { url, script } = await serve('ours', false);
  writeFileSync(join(folder, 'page.js'), script);
  const server: ServerApi = await import(pathToFileURL(await buildServer('ours', folder, false)).href);
  for (const spec of specs) {
    const profiles = {
      first: await profileMounts(browser, url, spec),
      mount: await profileMounts(browser, url, spec, rounds),
      server: await profileServer(server, spec, rounds),
    };
    for (const [measure, profile] of Object.entries(profiles)) {
      const file = join(folder, `${measure}-${spec.size}${spec.states ? '-states' : ''}.cpuprofile`);
      writeFileSync(file, JSON.stringify(profile));
      console.log(file);
    }
  }
}

/** Without `rounds`, the first mount of a page. */
async function profileMounts(browser: Browser, url: string, spec: FormSpec, rounds?: number) {
  const tab = await openTab(browser, url);
  if (rounds) await warmUp(tab, spec);
  await tab.session.send('Profiler.enable');
  await tab.session.send('Profiler.setSamplingInterval', { interval });
  await tab.session.send('Profiler.start');
  await (rounds ? tab.call('cycle', spec, rounds) : tab.show(spec));
  const { profile } = await tab.session.send('Profiler.stop');
  await tab.page.close();
  return profile;
}

async function profileServer({ time }: ServerApi, spec: FormSpec, rounds: number) {
  time(spec, 1500);
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.setSamplingInterval', { interval });
  await session.post('Profiler.start');
  time(spec, rounds * 100);
  const { profile } = await session.post('Profiler.stop');
  session.disconnect();
  return profile;
}
