import type { DrupalElement } from '../array/DrupalElement';
import type { RenderContext } from '../contracts/RenderContext';

export function reportUnknownType(element: DrupalElement, context: RenderContext): void {
  const type = element['#type']!;
  const known = Object.keys({ ...context.options.builtIns?.elements, ...context.options.elements });
  context.spend('comparisons', known.length * 5);
  const distances = known.map((name) => distance(type.slice(0, 40).toLowerCase(), name));
  const nearest = known[distances.indexOf(Math.min(...distances))];
  const message = `Unknown type "${type}". The nearest is "${nearest}". To add a type, use the elements option.`;
  context.report(element['#path'], message, '#type');
}

/** The fewest edits that turn one word into the other. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let at = 0; at < from.length; at++) {
    const next = [at + 1];
    for (let index = 0; index < to.length; index++) {
      next.push(Math.min(next[index]! + 1, row[index + 1]! + 1, row[index]! + (from[at] === to[index] ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length]!;
}
