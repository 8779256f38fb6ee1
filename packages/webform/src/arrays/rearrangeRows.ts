import { childEntries, toText, type Properties } from '../support/read';
import type { Place } from './Scene';
import { controlName } from './shapes';

interface Rearrangement {
  /** For each row from now on, the row that it was. A new one was none. */
  order: (number | undefined)[];
  /** The controls of all rows. */
  names: string[];
  /** The row to go on in. */
  focus: number;
  button: HTMLElement | undefined;
}

/** Controls are named by their row's number, so a row moves by handing what it holds to other controls. */
export function rearrangeRows(
  { parents, scene: { actions } }: Place,
  { order, names, focus, button }: Rearrangement,
): void {
  const prefix = (row: number) => controlName([...parents, 'items', String(row)]);
  const moves = new Map<string, string | undefined>(names.map((name) => [name, undefined]));
  for (const [to, from] of order.entries()) {
    if (from === undefined) continue;
    for (const name of names.filter((each) => each.startsWith(prefix(from)))) {
      moves.set(prefix(to) + name.slice(prefix(from).length), name);
    }
  }
  actions.moveInput(Object.fromEntries(moves));

  const whole = button?.closest('.webform-multiple');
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
