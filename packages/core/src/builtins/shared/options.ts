import type { DrupalElement } from '../../array/DrupalElement';
import { orderedEntries } from '../../array/keyOrder';
import { limitError } from '../../array/limits';
import { joinPath } from '../../array/paths';
import { isPhpArray } from '../../array/php';
import type { RenderContext } from '../../contracts/RenderContext';

/** An element's `#options` in order, checked for shape and number. */
export function optionEntries(element: DrupalElement, context: RenderContext): [string, unknown][] {
  const options = element['#options'];
  if (options !== undefined && options !== null && !isPhpArray(options)) {
    const message = `Options must be labels by value, such as { "s": "Small" }, and not a ${typeof options}.`;
    context.report(element['#path'], message, '#options');
  }
  const entries = orderedEntries(options);
  checkOptionCount(entries.length, element, context);
  return entries;
}

function checkOptionCount(count: number, element: DrupalElement, { limits, spend }: RenderContext): void {
  if (count > limits.options) throw limitError('options', limits, joinPath(element['#path'], '#options'));
  spend('elements', count);
  spend('outputSize', count * JSON.stringify(element['#attributes']).length);
}

/** Options for the whole numbers from `first` to `last`. */
export function numberEntries(
  [first, last, step = 1]: [number, number, number?],
  element: DrupalElement,
  context: RenderContext,
  label: (value: number) => string = String,
): [number, string][] {
  const length = Math.max(0, Math.floor((last - first) / step) + 1);
  checkOptionCount(length, element, context);
  return Array.from({ length }, (_, index) => [first + index * step, label(first + index * step)]);
}
