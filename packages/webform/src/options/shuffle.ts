import { fromOrderedEntries, orderedEntries } from '@render-array/core';

/** A map in an order that the seed decides, so that a server and a browser agree on it. */
export function shuffle(map: unknown, seed: string): Record<string, unknown> {
  const ranked = orderedEntries(map).map((entry) => ({ entry, rank: hash(`${seed}:${entry[0]}`) }));
  return fromOrderedEntries(ranked.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry));
}

function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    state = Math.imul(state ^ text.charCodeAt(index), 0x85ebca6b);
    state ^= state >>> 15;
  }
  return Math.imul(state, 0xc2b2ae35) >>> 0;
}
