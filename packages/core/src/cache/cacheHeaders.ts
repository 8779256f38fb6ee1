import type { Tree } from '../contracts/Tree';
import { FOR_EVER } from '../render/metadata';

const YEAR = 31_536_000;

/** The request header that tells a context's values apart. A context under `url` or `route` needs none. */
const VARY: [RegExp, (match: RegExpExecArray) => string][] = [
  [/^(?:url|route)(?:[.:]|$)|^theme$/, () => ''],
  [/^headers:([\w-]+)$/, (match) => match[1]!],
  [/^languages(?::|$)/, () => 'Accept-Language'],
];

export interface CacheHeaderOptions {
  /** The most seconds for which a shared cache may keep the page. Default: a year, to be ended by its tags. */
  maxAge?: number;
}

/**
 * HTTP headers for a page made of this tree. It is private if it varies by anything that a shared cache cannot see,
 * such as the user, holds a visitor's answers or messages, or has a lazy part whose metadata is not known yet.
 */
export function cacheHeaders(
  { metadata, hasPlaceholders, isPersonal }: Tree,
  { maxAge = YEAR }: CacheHeaderOptions = {},
): Record<string, string> {
  const { contexts, maxAge: own } = metadata.cache;
  const age = Math.floor(own === FOR_EVER ? maxAge : Math.min(own, maxAge));
  const vary = contexts.map(headerFor);
  const isShared = age > 0 && !hasPlaceholders && !isPersonal && !vary.includes(undefined);
  const headers = {
    // A browser cannot be told that a tag has ended, so only shared caches keep the page.
    'Cache-Control': isShared ? `public, max-age=0, s-maxage=${age}` : 'private, no-cache',
    'Cache-Tag': cacheTags({ metadata }).join(','),
    Vary: [...new Set(vary.filter(Boolean))].join(', '),
  };
  return Object.fromEntries(Object.entries(headers).filter(([, value]) => value !== ''));
}

/** The tree's cache tags, sorted and safe in a header, for a CDN or for Next.js's `cacheTag`. */
export function cacheTags({ metadata }: Pick<Tree, 'metadata'>): string[] {
  const encoder = new TextEncoder();
  const escape = (text: string) =>
    [...encoder.encode(text)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
  return metadata.cache.tags.map((tag) => tag.replace(/[^!-+\--~]+/g, escape)).sort();
}

function headerFor(context: string): string | undefined {
  for (const [pattern, header] of VARY) {
    const match = pattern.exec(context);
    if (match) return header(match);
  }
  return undefined;
}
