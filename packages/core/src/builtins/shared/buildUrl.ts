import { orderedEntries } from '../../array/keyOrder';
import { toText, isPhpArray } from '../../array/php';
import type { RenderContext } from '../../contracts/RenderContext';

const NO_LINK = /^(?:route:)?<(?:nolink|button)>$/;
const NEEDS_SITE = /^(?:entity|route|public|private|temporary):/;

/** The `href` or `src` for a path or a Drupal URI, with Drupal's `query` and `fragment` options. */
export function buildUrl(url: unknown, options: unknown, path: string, context: RenderContext): string | undefined {
  const uri = toText(url);
  if (NO_LINK.test(uri)) return undefined;
  const resolved = context.options.resolveUrl?.(uri) ?? resolveAlone(uri);
  if (typeof url !== 'string' || NEEDS_SITE.test(resolved)) {
    const unresolved = `Only the site knows where "${uri}" is. Resolve it with the resolveUrl option.`;
    context.report(path, uri ? unresolved : 'The URL is missing. Give it as a string: a Url object is lost in JSON.');
    return undefined;
  }
  if (!isPhpArray(options)) return resolved;
  const [address = '', ownFragment] = resolved.split('#');
  const query = queryString(options.query);
  const fragment = toText(options.fragment) || ownFragment;
  return address + (query && (address.includes('?') ? '&' : '?') + query) + (fragment ? `#${fragment}` : '');
}

/** The `src` of a file. Drupal takes a bare path, such as `core/misc/a.png`, from the site's root. */
export function fileUrl(uri: unknown, path: string, context: RenderContext): string | undefined {
  return buildUrl(uri, undefined, path, context)?.replace(/^(?=\w[^:]*$)/, '/') || undefined;
}

function resolveAlone(uri: string): string {
  if (/^(?:route:|internal:\/?)?<front>$/.test(uri)) return '/';
  if (/^(?:route:)?<(?:none|current)>$/.test(uri)) return '';
  return uri.replace(/^internal:|^base:\/*/, (scheme) => (scheme === 'internal:' ? '' : '/'));
}

function queryString(query: unknown, parent?: string): string {
  const pairs = orderedEntries(query).map(([key, value]) => {
    const name = parent ? `${parent}%5B${encode(key)}%5D` : encode(key);
    if (isPhpArray(value)) return queryString(value, name);
    return value === null ? name : `${name}=${encode(toText(value)).replaceAll('%2F', '/')}`;
  });
  return pairs.filter(Boolean).join('&');
}

/** Encodes all but letters, digits and `-_.~`, as PHP does. */
function encode(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
