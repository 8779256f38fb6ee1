/** What a visitor may tell Drupal. Any other header could pass for the word of a proxy that Drupal trusts. */
const PASSED =
  /^(?:accept|accept-language|authorization|content-(?:disposition|length|type)|cookie|hx-.*|if-.*|origin|range|referer|sec-fetch-.*|user-agent|x-csrf-token|x-requested-with)$/;

interface Options {
  origin?: string;
  address?: (request: Request) => string | undefined;
}

export function forwardedHeaders(request: Request, { origin, address = lastForwarded }: Options): Headers {
  const headers = new Headers([...request.headers].filter(([name]) => PASSED.test(name)));
  const visitor = address(request);
  if (visitor) headers.set('x-forwarded-for', visitor);
  // Never from the request: whoever named the host could have a password's reset link point at it.
  if (origin) {
    const { host, protocol, port } = new URL(origin);
    headers.set('x-forwarded-host', host);
    headers.set('x-forwarded-proto', protocol.slice(0, -1));
    headers.set('x-forwarded-port', port || (protocol === 'https:' ? '443' : '80'));
  }
  return headers;
}

/** Whether a browser was made to send this by another site's page. What only reads may come from anywhere. */
export function isCrossSite({ method, headers }: Request, origin: string): boolean {
  if (method === 'GET' || method === 'HEAD') return false;
  const site = headers.get('sec-fetch-site');
  if (site) return site !== 'same-origin' && site !== 'none';
  const from = headers.get('origin');
  // A server behind another knows its own scheme and host badly. The `Host` header is the browser's word.
  return from !== null && from !== origin && from.replace(/^https?:\/\//, '') !== headers.get('host');
}

function lastForwarded({ headers }: Request): string | undefined {
  return headers.get('x-forwarded-for')?.split(',').at(-1)!.trim();
}
