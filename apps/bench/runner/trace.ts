import type { Tab } from './openTab.ts';

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
}

const SCRIPT = ['FunctionCall', 'RunMicrotasks'];
const LAYOUT = ['UpdateLayoutTree', 'Layout'];

/**
 * The milliseconds that a page spends while `act` runs. A trace sees all of its script, also what a library puts off
 * to a microtask, a timer or React's scheduler, which a clock around the call would miss.
 */
export async function trace({ browser, page, evaluate }: Tab, act: () => Promise<unknown>) {
  await browser.startTracing(page, { categories: ['-*', 'devtools.timeline', 'v8.execute'] });
  await evaluate('console.timeStamp("start")');
  await act();
  await evaluate('console.timeStamp("end")');
  const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] };
  const marks = traceEvents.filter(({ name }) => name === 'TimeStamp').sort(byStart);
  const [start, end] = [marks[0], marks.at(-1)];
  if (!start || !end || start === end) throw new Error('The trace is incomplete.');
  const events = traceEvents
    .filter(({ pid, tid, ts }) => pid === start.pid && tid === start.tid && ts > start.ts && ts < end.ts)
    .sort(byStart);
  return { script: timeIn(events, SCRIPT), withLayout: timeIn(events, [...SCRIPT, ...LAYOUT]) };
}

function byStart(a: TraceEvent, b: TraceEvent): number {
  return a.ts - b.ts;
}

/** Events nest, so each moment is counted once. */
function timeIn(events: TraceEvent[], names: string[]): number {
  let [total, reached] = [0, 0];
  for (const { name, ts, dur = 0 } of events) {
    if (!names.includes(name) || ts + dur <= reached) continue;
    total += ts + dur - Math.max(ts, reached);
    reached = ts + dur;
  }
  return total / 1000;
}
