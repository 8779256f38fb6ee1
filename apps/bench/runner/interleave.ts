import type { Figure, Figures } from './Figures.ts';

/** A contender, warmed up and ready to be measured again and again. */
export interface Sampler {
  sample(): Promise<Figures>;
  close?(): Promise<unknown>;
}

/** Samples each in turn, starting one further on in each round, so that noise falls on all alike. Gives medians. */
export async function interleave(samplers: Sampler[], rounds: number): Promise<Figures[]> {
  const samples = samplers.map((): Figures[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < samplers.length; turn++) {
      const index = (round + turn) % samplers.length;
      samples[index]!.push(await samplers[index]!.sample());
    }
  }
  for (const sampler of samplers) await sampler.close?.();
  return samples.map((list) => {
    const figures = Object.keys(list[0]!) as Figure[];
    return Object.fromEntries(figures.map((figure) => [figure, median(list.map((sample) => sample[figure]!))]));
  });
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}
