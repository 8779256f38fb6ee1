import { createTransport, type Body, type RequestOptions, type TransportOptions } from './createTransport';
import { DrupalError } from './DrupalError';
import { readReply } from './readReply';
import type { AjaxReply, DrupalPageData } from './Reply';
import { isWebUrl, pathOf, urlOf } from './siteUrls';

const MOST_REDIRECTS = 10;

export interface DrupalClientOptions extends TransportOptions {
  /** Where the site is, or a proxy for it. In a browser it may be a path, such as `/drupal`. */
  baseUrl: string;
}

/** Asks one Drupal site for its pages. A path is the site's own, such as `/user/login?destination=/node/1`. */
export interface DrupalClient {
  /** Without a slash at its end. */
  readonly baseUrl: string;
  /** Loads a page. It follows redirects within the site, unless `redirect` is `manual`. */
  get(path: string, options?: RequestOptions & { redirect?: 'follow' | 'manual' }): Promise<DrupalPageData>;
  /** Posts a form, once. The result is the form's next state, or has a `redirect`. */
  post(path: string, body: Body, options?: RequestOptions): Promise<DrupalPageData>;
  /** Makes a call as Drupal's Ajax does. `format` is its wrapper format, `drupal_ajax` by default. */
  ajax(path: string, body?: Body, options?: RequestOptions & { format?: string }): Promise<AjaxReply>;
  /** Reads a route that answers with JSON of its own, such as an autocomplete's. */
  json(path: string, options?: RequestOptions): Promise<unknown>;
}

/** Makes a client for a site that has the module `render_array`. Its methods reject with a `DrupalError`. */
export function createDrupalClient(options: DrupalClientOptions): DrupalClient {
  if (typeof options?.baseUrl !== 'string') {
    throw new TypeError('createDrupalClient needs a baseUrl, such as "https://cms.example.com" or "/drupal".');
  }
  const baseUrl = options.baseUrl.replace(/\/+$/, '');
  const send = createTransport(options);

  async function ask(given: string, format: string, body: Body | undefined, request: RequestOptions) {
    const url = urlOf(given, baseUrl);
    const path = `/${url.href.slice(urlOf('/', baseUrl).href.length)}`;
    // The rest of the query stays as it is written, since Drupal's caches and redirects go by it.
    const pairs = url.search.slice(1).split('&');
    const kept = pairs.filter((pair) => pair && !pair.startsWith('_wrapper_format='));
    url.search = [...kept, `_wrapper_format=${encodeURIComponent(format)}`].join('&');
    url.hash = '';
    return withSitePaths(await send(url, body, request, (response) => readReply(response, path, !!body)), baseUrl);
  }

  return {
    baseUrl,
    async get(path, request = {}) {
      let page = await ask(path, 'render_array', undefined, request);
      for (let count = 0; request.redirect !== 'manual' && page.redirect?.startsWith('/'); count++) {
        if (count === MOST_REDIRECTS) throw new DrupalError('server', `${path} redirects more than ${count} times.`);
        page = await ask(page.redirect, 'render_array', undefined, request);
      }
      return page;
    },
    post: (path, body, request = {}) => ask(path, 'render_array', withPostId(body), request),
    ajax: (path, body, request = {}) => ask(path, `render_array.${request.format ?? 'drupal_ajax'}`, body, request),
    json: async (path, request = {}) =>
      send(urlOf(path, baseUrl), undefined, request, async (response) => {
        const { status } = response;
        if (!response.ok) throw new DrupalError('server', `${path} was answered with ${status}.`, { status });
        return response.json().catch((cause: unknown) => {
          throw new DrupalError('not_a_reply', `${path} gave no JSON.`, { status, cause });
        }) as Promise<unknown>;
      }),
  };
}

/** A browser sends a post again by itself when a kept connection drops. The module refuses an id that it has seen. */
function withPostId(body: Body): Body {
  const copy = body instanceof URLSearchParams ? new URLSearchParams() : new FormData();
  for (const [name, value] of body) copy.append(name, value as string);
  copy.set('_render_array_post', crypto.getRandomValues(new Uint32Array(4)).join('-'));
  return copy;
}

function withSitePaths(reply: AjaxReply, baseUrl: string): AjaxReply {
  if (reply.refresh !== undefined) reply.refresh = pathOf(String(reply.refresh), reply, baseUrl);
  if (reply.redirect === undefined) return reply;
  const target = String(reply.redirect);
  if (!isWebUrl(target))
    throw new DrupalError('path', `${reply.path} redirects to "${target}", which is no web address.`);
  return { ...reply, redirect: pathOf(target, reply, baseUrl) ?? new URL(target, urlOf('/', baseUrl)).href };
}
