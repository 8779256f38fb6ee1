import { toData } from '../model/read';
import type { Visit } from './Visit';

// Without a router the address is the application's, and stays. Its history still gets an entry for each page.

const keyOf = ({ options }: Visit) => `drupalPage${options.id}`;

export function remember(visit: Visit, path: string, isNewEntry: boolean): void {
  if (visit.options.onNavigate || !visit.isMounted) return;
  visit.entry = path;
  const state = { ...toData(history.state), [keyOf(visit)]: { from: visit.options.path, path } };
  if (isNewEntry) history.pushState(state, '');
  else history.replaceState(state, '');
}

/** Follows the Back or Forward button. Gives the path to load, unless the entry is another component's or a fragment's. */
export function turnTo(visit: Visit): string | undefined {
  const { from, path } = toData(toData(history.state)[keyOf(visit)]);
  const entry = from === visit.options.path && typeof path === 'string' ? path : undefined;
  const isFragment = history.state === null && location.hash !== '';
  if (visit.options.onNavigate || isFragment || entry === visit.entry) return undefined;
  visit.entry = entry;
  return entry ?? visit.options.path;
}

/** Notes that Ajax has changed what the page is, as a view's filter does, with no need to load it. */
export function changeAddress(visit: Visit, path: string): void {
  const { onNavigate, resolveUrl } = visit.options;
  const shown = visit.state.shown!;
  shown.page = { ...shown.page, path };
  if (onNavigate) history.replaceState(history.state, '', resolveUrl?.(path) ?? path);
  else remember(visit, path, false);
}
