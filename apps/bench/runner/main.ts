import { mkdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { findBrowser } from '../../../scripts/findBrowser.mjs';
import { checkSameDom } from './checkSameDom.ts';
import { checkUsable } from './checkUsable.ts';
import type { Run, Sizes } from './Figures.ts';
import { gzipAboveReact, type Size } from './gzipAboveReact.ts';
import { IMPORTS } from './imports.ts';
import { measureForm } from './measureForm.ts';
import { openTab } from './openTab.ts';
import { printRun, printSizes } from './print.ts';
import { printTargets } from './printTargets.ts';
import { readOptions, type Name, type Options } from './readOptions.ts';
import type { Subject } from './samplers.ts';
import { saveProfiles } from './saveProfiles.ts';
import { serve } from './serve.ts';
import { buildServer } from './startThread.ts';

/** Prints the report as Markdown on stdout, and its progress on stderr. */
export async function main(args: string[]): Promise<void> {
  const options = readOptions(args);
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('No Chromium or Chrome was found. Install one, or set CHROME_PATH.');
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  try {
    if (options.profile) await saveProfiles(browser, listSpecs(options), options.rounds, resolve(options.profile));
    else await compare(browser, options);
  } finally {
    await browser.close();
  }
}

async function compare(browser: Browser, options: Options): Promise<void> {
  const { contenders, measures, rounds } = options;
  const subjects = new Map(contenders.map((name) => [name, createSubject(name, browser)]));
  const specs = measures.some((measure) => measure !== 'gzip') ? listSpecs(options) : [];
  for (const states of new Set(specs.map((spec) => spec.states))) await check(subjects, states);

  const machine = `${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, Chromium ${browser.version()}`;
  console.log(`Medians of ${rounds} interleaved rounds, on ${machine}. Ratios are to hand-written React.\n`);
  const runs: Run[] = [];
  for (const spec of specs) {
    runs.push(await measureForm(subjects, spec, options));
    printRun(runs.at(-1)!);
  }
  const sizes: Sizes = {};
  for (const name of measures.includes('gzip') ? contenders : []) {
    sizes[name] = await gzipAboveReact(`export * from './contenders/${name}';`);
  }
  printSizes(sizes);
  const imports: [string, number, Size][] = [];
  for (const { title, target, code } of sizes.ours ? IMPORTS : [])
    imports.push([title, target, await gzipAboveReact(code)]);
  printTargets(runs, sizes, imports);
}

function listSpecs({ variants, sizes }: Options) {
  return variants.flatMap((variant) =>
    sizes.map((size) => ({ size, states: variant === 'states', allText: variant === 'text' })),
  );
}

/** Builds each bundle when it is first needed. */
function createSubject(name: Name, browser: Browser): Subject {
  const folder = join(import.meta.dirname, '../dist');
  mkdirSync(folder, { recursive: true });
  let site: ReturnType<typeof serve> | undefined;
  let server: Promise<string> | undefined;
  return {
    open: async () => openTab(browser, (await (site ??= serve(name))).url),
    server: () => (server ??= buildServer(name, folder)),
  };
}

async function check(subjects: Map<Name, Subject>, states: boolean): Promise<void> {
  for (const [name, { open }] of subjects) {
    console.error(`Checking ${name}${states ? ' with #states' : ''}`);
    const tab = await open();
    await checkUsable(tab, states);
    await tab.page.close();
  }
  const [ours, floor] = [subjects.get('ours'), subjects.get('floor')];
  if (ours && floor) await checkSameDom(ours, floor, states);
}
