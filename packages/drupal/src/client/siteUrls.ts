import { DrupalError } from './DrupalError';

/** Stands in for the origin where a URL has none, so that `URL` can tell a path from what only looks like one. */
const NOWHERE = 'http://site.invalid';

/** The URL of a path of the site. It throws for one that leads anywhere else. */
export function urlOf(path: string, baseUrl: string): URL {
  const base = new URL(`${baseUrl}/`, pageAddress(baseUrl));
  const hasHost = parse(path, NOWHERE)?.origin !== NOWHERE;
  const url = parse(hasHost ? path : base.href + path.replace(/^\//, ''), base.href);
  if (url && isBelow(url, base)) return url;
  throw new DrupalError('path', `"${path}" is not a path of ${base.href}, so it was not asked for.`);
}

/**
 * The site's path for a URL that Drupal printed on the page at `from`, or nothing if it leads off the site. Drupal's
 * own paths start with its `basePath`.
 */
export function pathOf(url: string, from: { path: string; basePath: string }, baseUrl: string): string | undefined {
  const target = parse(url, NOWHERE + from.basePath + from.path);
  const base = target?.origin === NOWHERE ? parse(`${from.basePath}/`, NOWHERE) : parse(`${baseUrl}/`, undefined);
  if (!target || !base || !isBelow(target, base)) return undefined;
  // Two slashes would name a host.
  return `/${target.pathname.slice(base.pathname.length).replace(/^\/+/, '')}${target.search}${target.hash}`;
}

/** Whether a browser may be sent there. */
export function isWebUrl(url: string): boolean {
  return /^https?:$/.test(parse(url, NOWHERE)?.protocol ?? '');
}

function isBelow(url: URL, base: URL): boolean {
  return url.origin === base.origin && !url.username && `${url.pathname}/`.startsWith(base.pathname);
}

function pageAddress(baseUrl: string): string | undefined {
  if (parse(baseUrl, undefined)) return undefined;
  if (typeof location !== 'undefined') return location.href;
  throw new DrupalError('path', `On a server, baseUrl must be a whole URL, and "${baseUrl}" is not.`);
}

function parse(url: string, base: string | undefined): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}
