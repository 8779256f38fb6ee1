import { childEntries, toText, type Properties } from '../support/read';
import { controlName } from './shapes';
import type { Place } from './Scene';

interface Rearrangement {
  /** For each row from now on, the row that it was. A new one was none. */
  order: (number | undefined)[];
  /** The controls of all rows. */
  names: string[];
  /** The row to go on in. */
  focus: number;
  button: HTMLElement;
}

/** Controls are named by their row's number, so a row moves by handing what it holds to other controls. */
export function rearrangeRows(
  { parents, scene: { actions } }: Place,
  { order, names, focus, button }: Rearrangement,
): void {
  const prefix = (row: number) => controlName([...parents, 'items', String(row)]);
  const inputs = new Map<string, unknown>(names.map((name) => [name, undefined]));
  for (const [to, from] of order.entries()) {
    if (from === undefined) continue;
    for (const name of names.filter((each) => each.startsWith(prefix(from)))) {
      inputs.set(prefix(to) + name.slice(prefix(from).length), actions.getInput(name));
    }
  }
  actions.setInput(Object.fromEntries(inputs));

  const whole = button.closest('.webform-multiple');
  actions.setRowCount(controlName(parents), order.length, () => {
    const rows = whole?.querySelectorAll('.webform-multiple-row');
    (rows?.[Math.min(focus, rows.length - 1)] ?? whole)
      ?.querySelector<HTMLElement>('input, select, textarea, button')
      ?.focus();
  });
}

/** The names in an element that core has built. */
export function controlNames(built: Properties): string[] {
  const inner = childEntries(built).flatMap(([, child]) => controlNames(child));
  return inner.length > 0 || !built['#input'] || built['#is_button']
    ? inner
    : [toText(built['#name']).replace(/\[]$/, '')];
}
