/** The fewest edits that turn one word into the other. Swapping two neighbours is one. */
export function editDistance(from: string, to: string): number {
  let before: number[] = [];
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let at = 0; at < from.length; at++) {
    const next = [at + 1];
    for (let index = 0; index < to.length; index++) {
      const isSwap = at > 0 && from[at] === to[index - 1] && from[at - 1] === to[index];
      const changed = isSwap ? before[index - 1]! + 1 : Infinity;
      next.push(
        Math.min(next[index]! + 1, row[index + 1]! + 1, row[index]! + (from[at] === to[index] ? 0 : 1), changed),
      );
    }
    [before, row] = [row, next];
  }
  return row[to.length]!;
}
