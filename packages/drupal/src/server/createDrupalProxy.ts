import { urlOf } from '../client/siteUrls';
import { forwardedHeaders, isCrossSite } from './forwardedHeaders';
import { hideBackend } from './hideBackend';

export type Handler = (request: Request) => Promise<Response>;

export interface DrupalProxyOptions {
  /** Where Drupal is, with its subdirectory if it has one. Nothing else is ever asked. */
  backend: string;
  /** The path that the proxy is mounted at, such as `/drupal`. It is taken off each request's. */
  prefix?: string;
  /** The front end's public origin. Given, Drupal is told of it, and links to it in mails. Default: the request's. */
  origin?: string;
  /** The visitor's address. Default: the last of `X-Forwarded-For`, which the server nearest to this one wrote. */
  address?: (request: Request) => string | undefined;
  /** The most bytes that a request's body may have. Default: 32 MiB. */
  maxBodySize?: number;
  /** How long Drupal may take to begin its answer once it has the request, in milliseconds. Default: 60,000. */
  timeout?: number;
  fetch?: typeof fetch;
}

/** Makes a handler that passes requests on to one Drupal site, so that its cookies and files are the front end's own. */
export function createDrupalProxy(options: DrupalProxyOptions): Handler {
  if (!/^https?:\/\/[^/]/.test(options?.backend ?? '')) {
    throw new TypeError(
      `createDrupalProxy needs a backend such as "https://cms.example.com", not ${JSON.stringify(options?.backend)}.`,
    );
  }
  const { maxBodySize = 32 * 1024 * 1024, timeout = 60_000 } = options;
  const backend = new URL(options.backend).href.replace(/\/+$/, '');
  const prefix = (options.prefix ?? '').replace(/\/+$/, '');
  const tooLarge = () => refuse(413, `The request is larger than the proxy's maxBodySize of ${maxBodySize} bytes.`);

  return async (request) => {
    const { pathname, search, origin: own } = new URL(request.url);
    const origin = options.origin ?? own;
    const target = `${pathname}/`.startsWith(`${prefix}/`) && targetOf(pathname.slice(prefix.length) + search, backend);
    if (!target) return refuse(404, 'This is no path of the site.');
    if (isCrossSite(request, origin)) return refuse(403, 'A request from another site may not change anything here.');
    if (Number(request.headers.get('content-length')) > maxBodySize) return tooLarge();

    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const restartTimer = () => (clearTimeout(timer), (timer = setTimeout(() => controller.abort(), timeout)));
    let size = 0;
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, stream) {
        restartTimer();
        if ((size += chunk.byteLength) > maxBodySize) controller.abort();
        if (controller.signal.aborted) stream.error(controller.signal.reason);
        else stream.enqueue(chunk);
      },
    });

    restartTimer();
    try {
      const response = await (options.fetch ?? fetch)(target.href, {
        method: request.method,
        headers: forwardedHeaders(request, options),
        body: request.body?.pipeThrough(counter),
        duplex: 'half',
        cache: 'no-store',
        redirect: 'manual',
        signal: controller.signal,
      } as RequestInit);
      return await hideBackend(response, target, { backend, origin, prefix });
    } catch {
      if (size > maxBodySize) return tooLarge();
      return controller.signal.aborted
        ? refuse(504, `Drupal gave no answer in ${timeout} ms.`)
        : refuse(502, 'Drupal could not be reached.');
    } finally {
      clearTimeout(timer);
    }
  };
}

function targetOf(path: string, backend: string): URL | undefined {
  // A server behind may decode these before it resolves the path, and so leave a subdirectory.
  if (/(?:^|\/|%2f|%5c)(?:\.|%2e){2}(?:$|\/|%2f|%5c)/i.test(path.split('?')[0]!)) return undefined;
  try {
    return urlOf(path, backend);
  } catch {
    return undefined;
  }
}

function refuse(status: number, cause: string): Response {
  return new Response(cause, { status, headers: { 'content-type': 'text/plain', 'cache-control': 'no-store' } });
}
