import { createDrupalProxy, createPageCache } from '@render-array/drupal/server';
import { shared } from './shared';

/** Where the browser finds Drupal: for posts, Ajax and files. */
export const PREFIX = '/drupal';

/** The way to Drupal, through the cache of its public pages. */
export function drupal() {
  return shared('drupal', () => {
    const { DRUPAL_URL: backend, SITE_ORIGIN: origin } = process.env;
    if (!backend) throw new Error('Set DRUPAL_URL, in .env.local, to the address of a site with the module.');
    return createPageCache(createDrupalProxy({ backend, origin, prefix: PREFIX }));
  });
}

/** The origin that the visitor asked for. Next.js puts its own host in a request's URL. */
export function originOf({ headers }: Request): string {
  return process.env.SITE_ORIGIN ?? `${headers.get('x-forwarded-proto') ?? 'http'}://${headers.get('host')}`;
}

/** Passes a visitor's request on to a path of the site. */
export function askDrupal(request: Request, path: string, changes?: RequestInit): Promise<Response> {
  const { method, headers, body } = request;
  const init = { method, headers, body, duplex: 'half', ...changes };
  return drupal().handle(new Request(originOf(request) + PREFIX + path, init));
}
