import { words } from './tags';

const PROTOCOLS = words('ftp http https irc mailto news nntp rtsp sftp ssh tel telnet webcal');
const SCRIPT_URL = /^(?:javascript|vbscript|livescript):|^data:(?!image\/(?:png|gif|jpe?g|webp|avif)[;,])/i;

/** Drupal's treatment of a URL in markup: every unknown scheme is cut off its front. */
export function stripUnknownProtocols(url: string, allowed: readonly string[] = []): string {
  let start = 0;
  for (let colon = url.indexOf(':'); colon > start; colon = url.indexOf(':', start)) {
    const protocol = url.slice(start, colon).toLowerCase();
    if (/[/?#]/.test(protocol) || PROTOCOLS.has(protocol) || allowed.includes(protocol)) break;
    start = colon + 1;
  }
  return url.slice(start);
}

/** Whether following or loading a URL could run script. */
export function isScriptUrl(url: string, allowed: readonly string[] = []): boolean {
  // Browsers skip white space and control characters in a scheme.
  const bare = url.replace(/[^!-\uffff]/g, '');
  return SCRIPT_URL.test(bare) && !allowed.includes(bare.slice(0, bare.indexOf(':')).toLowerCase());
}
