import type { DrupalElement } from '../array/DrupalElement';
import { editDistance } from '../array/editDistance';
import type { RenderContext } from '../contracts/RenderContext';

export function reportUnknownType(element: DrupalElement, context: RenderContext): void {
  const type = element['#type']!;
  const known = Object.keys({ ...context.options.builtIns?.elements, ...context.options.elements });
  context.spend('comparisons', known.length * 5);
  const word = type.slice(0, 40).toLowerCase();
  const isPart = (name: string) => word.length > 2 && (name.includes(word) || word.includes(name));
  const [nearest] =
    known
      .map((name) => [name, editDistance(word, name)] as const)
      .filter(([name, edits]) => edits <= Math.max(1, word.length / 3) || isPart(name))
      .sort(([, a], [, b]) => a - b)[0] ?? [];
  const message = `Unknown type "${type}".${nearest ? ` The nearest is "${nearest}".` : ''} To add a type, use the elements option.`;
  context.report(element['#path'], message, '#type');
}
