import type { DrupalElement } from '../array/DrupalElement';
import { editDistance } from '../array/editDistance';
import type { RenderContext } from '../contracts/RenderContext';

export function reportUnknownType(element: DrupalElement, context: RenderContext): void {
  const type = element['#type']!;
  const known = Object.keys({ ...context.options.builtIns?.elements, ...context.options.elements });
  context.spend('comparisons', known.length * 5);
  const distances = known.map((name) => editDistance(type.slice(0, 40).toLowerCase(), name));
  const nearest = known[distances.indexOf(Math.min(...distances))];
  const message = `Unknown type "${type}".${nearest ? ` The nearest is "${nearest}".` : ''} To add a type, use the elements option.`;
  context.report(element['#path'], message, '#type');
}
