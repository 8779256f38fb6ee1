import { LRUCache } from 'lru-cache';
import type { DrupalPageData } from '../client/Reply';
import type { Handler } from './createDrupalProxy';

export interface PageCache {
  /** Answers as the handler does, from memory where it can. `X-Render-Array-Cache` says `HIT` or `MISS`. */
  handle: Handler;
  /** Forgets the pages that have any of these tags. */
  invalidate(tags: readonly string[]): void;
}

interface Entry {
  body: string;
  headers: [string, string][];
  tags: ReadonlySet<string>;
}

const HEADER = 'x-render-array-cache';

/** What tells one visitor who has no session from another. Drupal calls such a page public all the same. */
const PERSONAL_CONTEXT = /^(?:ip|headers\b.*|cookies(?!:big_pipe_nojs$)\b.*)$/;

/** Keeps the pages that Drupal calls public, in this process, for as long as Drupal allows or until a tag changes. */
export function createPageCache(handler: Handler, { maxSize = 64_000_000 }: { maxSize?: number } = {}): PageCache {
  const entries = new LRUCache<string, Entry>({
    maxSize,
    sizeCalculation: ({ body }, key) => body.length + key.length,
  });
  /** For each page on its way, the tags that have changed since it was asked for. */
  const underWay = new Set<Set<string>>();

  async function fetchAndKeep(request: Request, changed: Set<string>): Promise<Response> {
    const response = await handler(request);
    const seconds = sharedLifetime(response);
    if (seconds === 0) return response;
    const [body, headers] = [await response.text(), [...response.headers]];
    const { tags, contexts } = cacheOf(body) ?? {};
    if (tags && !tags.some((tag) => changed.has(tag)) && !contexts?.some((context) => PERSONAL_CONTEXT.test(context))) {
      entries.set(request.url, { body, headers, tags: new Set(tags) }, { ttl: seconds * 1000 });
    }
    return new Response(body, { headers: [...headers, [HEADER, 'MISS']] });
  }

  return {
    async handle(request) {
      if (!isAnonymousPage(request)) return handler(request);
      const entry = entries.get(request.url);
      if (entry) return new Response(entry.body, { headers: [...entry.headers, [HEADER, 'HIT']] });
      const changed = new Set<string>();
      underWay.add(changed);
      return fetchAndKeep(request, changed).finally(() => underWay.delete(changed));
    },
    invalidate(tags) {
      for (const changed of underWay) for (const tag of tags) changed.add(tag);
      for (const [key, entry] of [...entries.entries()])
        if (tags.some((tag) => entry.tags.has(tag))) entries.delete(key);
    },
  };
}

function isAnonymousPage({ method, url, headers }: Request): boolean {
  const isKnown = headers.has('authorization') || /(?:^|;)\s*S?SESS/.test(headers.get('cookie') ?? '');
  return (
    method === 'GET' &&
    !isKnown &&
    !headers.has('hx-request') &&
    new URL(url).searchParams.get('_wrapper_format') === 'render_array'
  );
}

/** For how many seconds other visitors may be given a response. */
function sharedLifetime({ status, headers }: Response): number {
  const control = headers.get('cache-control') ?? '';
  const varies = (headers.get('vary') ?? '')
    .split(',')
    .some((name) => !/^\s*(?:cookie|accept-encoding|origin)?\s*$/i.test(name));
  const isShared = /\bpublic\b/.test(control) && !/\b(?:private|no-cache|no-store)\b/.test(control);
  const isReply = headers.get('content-type')?.startsWith('application/json');
  if (status !== 200 || !isReply || !isShared || varies || headers.has('set-cookie')) return 0;
  return Number((/\bs-maxage=(\d+)/.exec(control) ?? /\bmax-age=(\d+)/.exec(control))?.[1] ?? 0);
}

function cacheOf(body: string): DrupalPageData['cache'] | undefined {
  try {
    return (JSON.parse(body) as Partial<DrupalPageData>).cache;
  } catch {
    return undefined;
  }
}
