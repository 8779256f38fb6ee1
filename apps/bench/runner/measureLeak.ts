import type { FormSpec } from '../src/listFields.ts';
import type { Leak } from './Figures.ts';
import type { Tab } from './openTab.ts';

export const MOUNTS = 200;
/** Compiled code is on the heap too, and grows during the first mounts. */
const WARM_UP_MOUNTS = 50;

/** What mounting and unmounting a fresh form many times leaves behind. */
export async function measureLeak(tab: Tab, spec: FormSpec): Promise<Leak> {
  await tab.call('cycle', spec, WARM_UP_MOUNTS);
  const before = await readMemory(tab);
  await tab.call('cycle', spec, MOUNTS);
  const after = await readMemory(tab);
  await tab.page.close();
  return {
    heap: after.heap - before.heap,
    nodes: after.nodes - before.nodes,
    listeners: after.listeners - before.listeners,
  };
}

export async function readMemory({ session }: Tab): Promise<Leak> {
  // What the DOM held is freed only by a later collection.
  for (let count = 0; count < 3; count++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  return { heap: usedSize / 1000, nodes, listeners: jsEventListeners };
}
