import { WebformError } from './WebformError';

/** How to reach Drupal. */
export interface ConnectionOptions {
  /** The site's address, with its language prefix if it has one. `''` is the page's own origin. */
  baseUrl: string;
  fetch?: typeof fetch;
  /** Sent with each request. A function is asked each time, so that it can renew a token. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  /** Set to `include` to send the visitor's session cookie to another origin. */
  credentials?: RequestCredentials;
  /** Whether to ask for a CSRF token before each write. By default: whenever a session cookie may go with it. */
  csrf?: boolean;
  /** Milliseconds to wait for a reply: 30,000 by default. An upload may take ten times as long. */
  timeout?: number;
}

export interface Call {
  method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  path: string;
  headers?: Record<string, string>;
  body?: string | Blob;
  signal?: AbortSignal;
}

export interface Reply {
  call: Call;
  status: number;
  text: string;
}

export type Send = (call: Call) => Promise<Reply>;

/** Never repeats a call. The CSRF token is fetched beforehand, since a refused write is not tried again. */
export function createTransport(options: ConnectionOptions): Send {
  if (typeof options.baseUrl !== 'string') {
    throw new TypeError('createWebformClient needs a baseUrl, such as "https://cms.example.com".');
  }
  return async (call) => {
    const headers = new Headers(typeof options.headers === 'function' ? await options.headers() : options.headers);
    if (call.method !== 'GET' && !headers.has('X-CSRF-Token') && (options.csrf ?? mayHaveSession(options, headers))) {
      const token = await fetchToken(options, headers, call.signal);
      if (token) headers.set('X-CSRF-Token', token);
    }
    for (const [name, value] of Object.entries(call.headers ?? {})) headers.set(name, value);
    return send(options, call, headers);
  };
}

/** A session cookie is hidden from scripts, so this goes by whether one could be sent. */
function mayHaveSession({ baseUrl, credentials, fetch }: ConnectionOptions, headers: Headers): boolean {
  if (headers.has('Cookie') || credentials === 'include') return true;
  if (credentials === 'omit' || headers.has('Authorization')) return false;
  if (fetch) return true;
  return typeof location !== 'undefined' && new URL(baseUrl, location.href).origin === location.origin;
}

/** An anonymous visitor needs no token, so the lack of one is for the write itself to report. */
async function fetchToken(options: ConnectionOptions, headers: Headers, signal?: AbortSignal) {
  const reply = await send(options, { method: 'GET', path: '/session/token', signal }, headers).catch(() => undefined);
  const token = reply?.status === 200 ? reply.text.trim() : '';
  return /^[!-~]{1,200}$/.test(token) && !token.includes('<') ? token : undefined;
}

async function send(options: ConnectionOptions, call: Call, headers: Headers): Promise<Reply> {
  const { method, body } = call;
  const url = options.baseUrl.replace(/\/$/, '') + call.path;
  const wait = (options.timeout ?? 30_000) * (typeof body === 'object' ? 10 : 1);
  const request = options.fetch ?? fetch;
  call.signal?.throwIfAborted();

  const controller = new AbortController();
  const abort = () => controller.abort();
  // An application's own fetch may ignore the signal.
  const aborted = new Promise<never>((_, reject) => controller.signal.addEventListener('abort', reject));
  const timer = setTimeout(abort, wait);
  call.signal?.addEventListener('abort', abort);
  try {
    const init = { method, headers: Object.fromEntries(headers), body, signal: controller.signal };
    const { credentials } = options;
    const response = await Promise.race([request(url, credentials ? { ...init, credentials } : init), aborted]);
    return { call, status: response.status, text: await Promise.race([response.text(), aborted]) };
  } catch (cause) {
    call.signal?.throwIfAborted();
    const mayBeStored = method !== 'GET';
    const outcome = mayBeStored ? ' It may have been stored.' : '';
    if (controller.signal.aborted)
      throw new WebformError('timeout', `${method} ${url} got no reply in ${wait} ms.${outcome}`, { mayBeStored });
    const advice =
      "Check the connection, baseUrl, and the origins, methods and headers that Drupal's cors.config allows.";
    throw new WebformError('network', `${method} ${url} failed on the network.${outcome} ${advice}`, {
      cause,
      mayBeStored,
    });
  } finally {
    clearTimeout(timer);
    call.signal?.removeEventListener('abort', abort);
  }
}
