import type { FormSpec } from '../src/listFields.ts';
import type { Run } from './Figures.ts';
import { interleave, type Sampler } from './interleave.ts';
import { measureLeak } from './measureLeak.ts';
import { describeSpec } from './print.ts';
import { SCHEMA_PEERS, type Name, type Options } from './readOptions.ts';
import { samplers, type Subject } from './samplers.ts';

/** Past this size, the schema-driven peers and the leak check would take many minutes. */
const LARGE = 1000;
/** Memory hardly varies between rounds. */
const MEMORY_ROUNDS = 3;

/** Takes each chosen measure of one form. */
export async function measureForm(
  subjects: Map<Name, Subject>,
  spec: FormSpec,
  { measures, rounds }: Options,
): Promise<Run> {
  const run: Run = { spec, figures: {}, leaks: {} };
  const entrants = [...subjects].filter(([name]) => spec.size <= LARGE || !SCHEMA_PEERS.includes(name));
  for (const measure of measures) {
    if (measure === 'gzip' || (measure === 'leak' && spec.size > LARGE)) continue;
    // The form of text fields is there for the server alone.
    if (spec.allText && measure !== 'server' && measure !== 'constant') continue;
    console.error(`Measuring ${measure}: ${describeSpec(spec)}`);
    if (measure === 'leak') {
      for (const [name, { open }] of entrants) {
        if (name === 'ours' || name === 'floor') run.leaks[name] = await measureLeak(await open(), spec);
      }
      continue;
    }
    const ready: Sampler[] = [];
    for (const [, subject] of entrants) ready.push(await samplers[measure](subject, spec));
    const medians = await interleave(ready, measure === 'memory' ? Math.min(rounds, MEMORY_ROUNDS) : rounds);
    for (const [index, [name]] of entrants.entries()) run.figures[name] = { ...run.figures[name], ...medians[index] };
  }
  return run;
}
