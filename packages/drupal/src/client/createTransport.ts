import { DrupalError } from './DrupalError';

export interface TransportOptions {
  /** In place of the global one. Uploads then show that they are busy, but not how far they are. */
  fetch?: typeof fetch;
  /** As for `fetch`. A site on another origin needs `include` for its session cookie. */
  credentials?: RequestCredentials;
  /** How long to wait for an answer, in milliseconds. An upload that moves on starts it again. Default: 60,000. */
  timeout?: number;
}

export interface RequestOptions {
  /** On a server, pass the visitor's `cookie` header here. */
  headers?: HeadersInit;
  signal?: AbortSignal;
  /** Sees each response before it is read, such as for its `Set-Cookie`. */
  onResponse?: (response: Response) => void;
  /** Hears how much of a post with files is sent, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

export type Body = FormData | URLSearchParams;

export type Transport = <Result>(
  url: URL,
  body: Body | undefined,
  options: RequestOptions,
  read: (response: Response) => Promise<Result>,
) => Promise<Result>;

/** Makes the function that sends one request, once, and reads its answer in time. */
export function createTransport({ fetch: ownFetch, credentials, timeout = 60_000 }: TransportOptions): Transport {
  return async (url, body, { headers, signal, onResponse, onProgress }, read) => {
    signal?.throwIfAborted();
    const controller = new AbortController();
    const abort = () => controller.abort();
    let timer = setTimeout(abort, timeout);
    const progress = (fraction: number) => {
      clearTimeout(timer);
      timer = setTimeout(abort, timeout);
      onProgress?.(fraction);
    };
    signal?.addEventListener('abort', abort);

    const init: RequestInit = {
      method: body ? 'POST' : 'GET',
      body,
      headers: ownHeaders(headers),
      credentials,
      // Only Drupal knows when a page has changed, and its max-age is meant for caches that it can purge.
      cache: 'no-store',
      redirect: 'manual',
      signal: controller.signal,
    };
    try {
      const showsProgress = !ownFetch && typeof XMLHttpRequest === 'function' && hasFiles(body);
      const response = showsProgress
        ? await (await import('./postWithProgress')).postWithProgress(url, init, progress)
        : await (ownFetch ?? fetch)(url.href, init);
      onResponse?.(response);
      return await read(response);
    } catch (cause) {
      signal?.throwIfAborted();
      if (cause instanceof DrupalError) throw cause;
      if (controller.signal.aborted)
        throw new DrupalError('timeout', `${url.pathname} gave no answer in ${timeout} ms.`);
      const causes = 'The site is down, the connection dropped, or it is on another origin and does not allow CORS.';
      throw new DrupalError('network', `${url.pathname} could not be reached. ${causes}`, { cause });
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  };
}

/** A server may pass on all of its visitor's headers. Those that describe that other request would spoil this one. */
function ownHeaders(given: HeadersInit | undefined): [string, string][] {
  const foreign =
    /^(?:accept(?:-encoding)?|connection|content-.*|expect|host|if-.*|keep-alive|range|transfer-encoding|upgrade)$/;
  return [...new Headers(given)].filter(([name]) => !foreign.test(name));
}

function hasFiles(body: Body | undefined): boolean {
  return [...(body?.values() ?? [])].some((value) => typeof value !== 'string' && value.size > 0);
}
