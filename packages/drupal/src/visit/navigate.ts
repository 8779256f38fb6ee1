import { DrupalError } from '../client/DrupalError';
import type { DrupalPageData } from '../client/Reply';
import { toShown } from '../model/Shown';
import { describeFailure } from './describeFailure';
import { focusPage } from './focus';
import { remember } from './history';
import { leaveFor } from './leave';
import type { Visit } from './Visit';

const MOST_REDIRECTS = 10;

/** How long a form stays busy for a router that does not bring the next page, in milliseconds. */
const ROUTER_PATIENCE = 10_000;

/** A batch's steps are no places to come back to, so the router does not hear of them. */
const BATCH = /\/batch\?/;

/**
 * - `given`: the application named the path, or the Back button did.
 * - `followed`: the visitor went there, by a link or a form.
 * - `step`: it is a batch's next step.
 */
export type Arrival = 'given' | 'followed' | 'step';

/** Goes to a path of the site, through the router if there is one. Resolves once the page is there, or has failed. */
export async function navigate(visit: Visit, path: string, arrival: Arrival = 'followed'): Promise<void> {
  const { onNavigate } = visit.options;
  if (!visit.isMounted) return;
  if (!path.startsWith('/')) return leaveFor(path);
  if (!onNavigate || BATCH.test(path) || isCurrent(visit, path)) return load(visit, path, arrival);

  visit.loading?.abort();
  const before = visit.state.shown?.page;
  await new Promise<void>((resolve) => {
    const finish = () => (stop(), clearTimeout(timer), resolve());
    const stop = visit.subscribe(() => (visit.state.shown?.page !== before || visit.state.failure) && finish());
    const timer = setTimeout(finish, ROUTER_PATIENCE);
    const address = visit.options.resolveUrl?.(path) ?? path;
    if (arrival === 'given') onNavigate(address, { replace: true });
    else onNavigate(address);
  });
}

/** Loads a page and shows it. A reply that comes after a later load has begun is dropped. */
export async function load(visit: Visit, path: string, arrival: Arrival, redirects = 0): Promise<void> {
  visit.loading?.abort();
  const { signal } = (visit.loading = new AbortController());
  const { client, onNavigate } = visit.options;
  visit.update({ isLoading: true, failure: undefined });
  try {
    const page = await client.get(path, { signal, redirect: 'manual' });
    if (signal.aborted) return;
    if (page.redirect === undefined) return show(visit, page, arrival);
    if (redirects === MOST_REDIRECTS)
      throw new DrupalError('server', `${path} redirects more than ${redirects} times.`);
    const isInPlace = page.redirect.startsWith('/') && (!onNavigate || isCurrent(visit, page.redirect));
    const next = arrival === 'step' && !BATCH.test(page.redirect) ? 'followed' : arrival;
    return await (isInPlace ? load(visit, page.redirect, next, redirects + 1) : navigate(visit, page.redirect, next));
  } catch (error) {
    if (signal.aborted) return;
    if (error instanceof DrupalError && error.code === 'file' && arrival !== 'given') {
      visit.update({ isLoading: false });
      return leaveFor(client.baseUrl + path);
    }
    const retry = () => void load(visit, path, arrival);
    visit.update({ isLoading: false, failure: { message: describeFailure(visit, error, 'load'), error, retry } });
  }
}

/** Shows a page in place of the last. With `isSamePage`, what is mounted stays, and so does what was typed. */
export function show(visit: Visit, page: DrupalPageData, arrival: Arrival, isSamePage = arrival === 'step'): void {
  visit.loading?.abort();
  const last = visit.state.shown;
  if (arrival === 'followed' && !page.refresh) remember(visit, page.path, page.path !== last?.page.path);
  if (last && !isSamePage) visit.afterRender.push(() => focusPage(visit.root, page.path));
  const shown = toShown(page, (last?.visit ?? 0) + (last && !isSamePage ? 1 : 0));
  visit.update({ shown, isLoading: false, failure: undefined });
}

/** A router that is asked for the page that it is on, however its query is spelt, may load nothing. */
function isCurrent({ options }: Visit, path: string): boolean {
  const [wanted, current] = [path, options.path].map((one) => {
    const [, pathname, query] = /^([^?#]*)([^#]*)/.exec(one)!;
    return `${pathname}?${new URLSearchParams(query)}`;
  });
  return wanted === current;
}
