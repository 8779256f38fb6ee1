import { isRows, rowLimits } from '../kinds/rows';
import type { WebformElement } from '../model/Model';
import { listOptions } from '../options/listOptions';
import { limitError, type WebformLimits } from '../support/limits';
import { member, toList } from '../support/read';

/**
 * Counts the controls of each element that it is given, parts first, and refuses the form past its limit. A small source
 * can ask for millions, by questions times answers or by rows within rows, so this comes before any is made.
 */
export function createControlCounter(limits: WebformLimits, defaultValues: unknown): (element: WebformElement) => void {
  const counts = new Map<WebformElement, number>();
  let total = 0;
  return (element) => {
    if (!element.kind) return;
    const inParts = element.parts.reduce((sum, part) => sum + (counts.get(part) ?? 0), 0);
    const count = (inParts || ownControls(element)) * rowCount(element, member(defaultValues, element.key));
    counts.set(element, count);
    if ((total += count - inParts) > limits.controls) throw limitError('controls', limits, element.path);
  };
}

function ownControls({ type, properties }: WebformElement): number {
  const size = (name: string) => listOptions(properties[name]).length;
  if (type === 'webform_likert') return size('#questions') * Math.max(size('#answers'), 1);
  return Math.max(
    /^select$|(entity|term)_select$|select_other$/.test(type) ? size('#options') / 10 : size('#options'),
    1,
  );
}

function rowCount(element: WebformElement, given: unknown): number {
  if (!isRows(element.kind)) return 1;
  const { least, most, empty } = rowLimits(element);
  const values = given ?? element.writtenDefault;
  return Math.max(least, 1, Math.min((Array.isArray(values) ? toList(values).length : 0) + empty, most));
}
