/** Headers of one connection, or of a body that `fetch` has decoded. */
const DROPPED =
  /^(?:connection|content-encoding|content-length|keep-alive|link|set-cookie|transfer-encoding|x-middleware-.*)$/;

/** What is posted back must stay as it is, even a text that links to the backend. */
const POSTED_BACK = /^(?:#value|value|submit)$/;

interface Places {
  backend: string;
  origin: string;
  prefix: string;
}

/** Drupal's response, with the front end's address wherever it gave its own. A file is streamed as it is. */
export async function hideBackend(response: Response, target: URL, places: Places): Promise<Response> {
  const { status } = response;
  const { host, pathname } = new URL(places.backend);
  const basePath = pathname.replace(/\/$/, '');
  // Told of the front end's origin, Drupal puts its own subdirectory after that.
  const hosts = [host, new URL(places.origin).host].map(escape).join('|');
  const siteUrl = new RegExp(`(?:https?:)?//(?:${hosts})${escape(basePath)}(?![\\w.:-])`, 'gi');

  const headers = new Headers([...response.headers].filter(([name]) => !DROPPED.test(name)));
  for (const cookie of response.headers.getSetCookie()) {
    headers.append('set-cookie', cookie.replace(/;\s*domain=[^;]*/i, '').replace(/(;\s*path=)[^;]*/i, '$1/'));
  }
  const location = response.headers.get('location');
  if (location)
    headers.set(
      'location',
      new URL(location, target).href.replace(new RegExp(`^${siteUrl.source}`, 'i'), places.origin + places.prefix),
    );

  const type = headers.get('content-type') ?? '';
  const isReply =
    type.startsWith('application/json') && target.searchParams.get('_wrapper_format')?.startsWith('render_array');
  const isDocument =
    /^text\/html|[/+]xml\b/.test(type) && !target.pathname.includes('/files/') && !headers.has('content-disposition');
  if (!response.body || status === 206 || !(isReply || isDocument))
    return new Response(response.body, { status, headers });

  const text = await response.text();
  const toFront = (value: string) => value.replace(siteUrl, places.origin);
  // As a path, a link is one that the client follows in place.
  const toPath = (value: string) =>
    value.replace(siteUrl, (url: string, at: number) => {
      const isLink = at === 0 || /(?:href|src|action)="$/.test(value.slice(Math.max(0, at - 8), at));
      return !isLink ? places.origin : basePath + (value[at + url.length] === '/' ? '' : '/');
    });
  const body = text.search(siteUrl) === -1 ? text : isReply ? inReply(text, toFront, toPath) : toFront(text);
  return new Response(body, { status, headers });
}

function inReply(text: string, inHead: (text: string) => string, inContent: (text: string) => string): string {
  try {
    const { head, ...rest } = JSON.parse(text) as Record<string, unknown>;
    return JSON.stringify({ ...(mapStrings(rest, inContent) as object), head: mapStrings(head, inHead) });
  } catch {
    // The client says what is wrong with it.
    return inHead(text);
  }
}

function mapStrings(value: unknown, change: (text: string) => string): unknown {
  if (typeof value === 'string') return change(value);
  if (Array.isArray(value)) return value.map((item) => mapStrings(item, change));
  if (typeof value !== 'object' || value === null) return value;
  // An element may be keyed `value` or `submit` too.
  const isKept = (key: string, inner: unknown) =>
    POSTED_BACK.test(key) && !Object.hasOwn(Object(inner) as object, '#type');
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, isKept(key, inner) ? inner : mapStrings(inner, change)]),
  );
}

function escape(text: string): string {
  return text.replace(/[^\w-]/g, '\\$&');
}
