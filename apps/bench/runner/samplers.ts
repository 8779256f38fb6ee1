import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FormSpec } from '../src/listFields.ts';
import { submit, textInput } from './checkUsable.ts';
import type { Sampler } from './interleave.ts';
import { readMemory } from './measureLeak.ts';
import type { Tab } from './openTab.ts';
import { startThread } from './startThread.ts';
import { trace } from './trace.ts';

/** The ways to run one contender. */
export interface Subject {
  open(): Promise<Tab>;
  server(): Promise<string>;
}

export const samplers = { mount, first, key, server: onServer('server'), constant: onServer('constant'), memory };

const WARM_UP = 1500;
const WARM_UP_RENDERS = 30;
const WARM_UP_AGAIN = 600;
/** Long enough to hold its share of the major garbage collections. */
const SERVER_SAMPLE = 400;
const TYPED = 'abcdefghij';

async function mount({ open }: Subject, spec: FormSpec): Promise<Sampler> {
  const tab = await open();
  await warmUp(tab, spec);
  return {
    async sample() {
      // While the others had their turns, an idle collection may have thrown this page's optimized code away.
      await warmUp(tab, spec, WARM_UP_AGAIN);
      await tab.call('prepare', spec);
      const { script, withLayout } = await trace(tab, () => tab.call('mount'));
      await tab.call('unmount');
      await tab.call('settle');
      return { mount: script, layout: withLayout };
    },
    close: () => tab.page.close(),
  };
}

async function first({ open }: Subject, spec: FormSpec): Promise<Sampler> {
  return {
    async sample() {
      const tab = await open();
      await tab.call('prepare', spec);
      const { script } = await trace(tab, () => tab.call('mount'));
      await tab.page.close();
      return { first: script };
    },
  };
}

async function key({ open }: Subject, spec: FormSpec): Promise<Sampler> {
  const tab = await open();
  await tab.show(spec);
  // A text field in the middle. With `#states`, the next one depends on it.
  const index = Math.floor(spec.size / 20) * 10;
  const input = (await textInput(tab, index).elementHandle())!;

  async function type(): Promise<void> {
    for (const letter of TYPED) {
      await tab.page.keyboard.press(letter);
      // Long enough for a frame, and for JSON Forms' debounced `onChange`.
      await sleep(30);
    }
  }

  async function sample() {
    await input.fill('');
    await tab.call('settle');
    const { script } = await trace(tab, type);
    assert.equal(await input.inputValue(), TYPED);
    return { key: script / TYPED.length };
  }

  await sample();
  return {
    sample,
    async close() {
      assert.equal((await submit(tab))[`f${index}`], TYPED, 'The keys did not reach the values of the form.');
      await tab.page.close();
    },
  };
}

function onServer(figure: 'server' | 'constant') {
  return async (subject: Subject, spec: FormSpec): Promise<Sampler> => {
    const { time, close } = startThread(await subject.server());
    // Code is optimized after so many calls, not after so long, and a slow machine makes few calls in that time.
    const mean = await time(spec, WARM_UP, figure === 'constant');
    await time(spec, Math.min(mean * WARM_UP_RENDERS, 4 * WARM_UP), figure === 'constant');
    return { sample: async () => ({ [figure]: await time(spec, SERVER_SAMPLE, figure === 'constant') }), close };
  };
}

async function memory({ open }: Subject, spec: FormSpec): Promise<Sampler> {
  return {
    async sample() {
      // A new page, since a library may keep its last form. A small form first compiles the code.
      const tab = await open();
      await tab.call('cycle', { ...spec, size: 10 }, 5);
      const before = await readMemory(tab);
      await tab.show(spec);
      const after = await readMemory(tab);
      await tab.page.close();
      return { memory: after.heap - before.heap };
    },
  };
}

export async function warmUp(tab: Tab, spec: FormSpec, duration = WARM_UP): Promise<void> {
  const start = performance.now();
  while (performance.now() - start < duration) await tab.call('cycle', spec, 1);
}
