import { isSignedIn } from '../model/canAccess';
import type { ConnectionOptions, Send } from './createTransport';
import type { SendOptions } from './WebformClient';
import { WebformError } from './WebformError';

export const CROSS_SITE =
  "Drupal is on another site than this page, and a browser does not send Drupal's session cookie there, so answers are " +
  'stored as anonymous. Serve both under one domain, or send the requests through your own server.';

/** Whether the client asks for a cookie that `SameSite=Lax` keeps back. Hosts under `co.uk` and the like look alike. */
export function isCrossSite({ baseUrl, credentials }: ConnectionOptions): boolean {
  if (credentials !== 'include' || typeof location === 'undefined') return false;
  const siteOf = ({ hostname }: { hostname: string }) =>
    /^[\d.]+$/.test(hostname) ? hostname : hostname.split('.').slice(-2).join('.');
  return siteOf(new URL(baseUrl, location.href)) !== siteOf(location);
}

/** Refuses to send a signed-in visitor's answers where Drupal would take them for an anonymous one's. */
export async function checkSession(send: Send, connection: ConnectionOptions, { user, signal }: SendOptions) {
  if (!isSignedIn(user) || !isCrossSite(connection)) return;
  const { status, text } = await send({ method: 'GET', path: '/user/login_status?_format=json', signal });
  if (status === 200 && text.trim() === '0') throw new WebformError('forbidden', CROSS_SITE);
}
