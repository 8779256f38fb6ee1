import { ENTRY_COST } from '../values/Budget';
import { toText, toWholeArray } from '../values/convert';
import { PhpArray, Unreadable, type PhpValue } from '../values/PhpValue';
import type { Host } from './Host';

/** The address of a `Url` object, with the `query` and `fragment` of its options. */
export function readUrl(host: Host, uri: PhpValue = null, given: PhpValue = null): string {
  host.spend(toText(uri).length);
  const address = toText(uri)
    .replace(/^internal:/, '')
    .replace(/^base:\/*/, '/');
  if (given === null) return address;
  const options = toWholeArray(given);
  if (options.keys().some((key) => !['query', 'fragment', 'absolute'].includes(key))) {
    const fix = "Move the others to the link's #attributes or #options.";
    throw new Unreadable(`Of the options of "%s", only query and fragment can be read. ${fix}`);
  }

  function pairs(name: string, value: PhpValue): string[] {
    host.spend(ENTRY_COST + name.length + (value instanceof PhpArray ? 0 : toText(value).length));
    if (value === null) return [encode(name)];
    if (!(value instanceof PhpArray)) return [`${encode(name)}=${encode(toText(value))}`];
    return value.entries().flatMap(([key, item]) => pairs(name ? `${name}[${key}]` : key, item));
  }

  const [path = '', ownFragment] = address.split('#');
  const search = pairs('', toWholeArray(options.get('query') ?? new PhpArray())).join('&');
  const fragment = toText(options.get('fragment') ?? null) || ownFragment;
  host.spend(fragment?.length ?? 0);
  return path + (search && (path.includes('?') ? '&' : '?') + search) + (fragment ? `#${fragment}` : '');
}

export function readRoute(host: Host, name?: PhpValue, _parameters?: PhpValue, options?: PhpValue): PhpValue {
  if (name === '<front>') return readUrl(host, '/', options);
  return host.unknown('#', `Only the site knows the path of "%s". Write Url::fromUserInput('/the/path').`);
}

/** Drupal leaves slashes as they are. Unlike `encodeURIComponent`, this accepts half a surrogate pair. */
function encode(text: string): string {
  const encoded = new URLSearchParams({ '': text }).toString().slice(1);
  return encoded.replaceAll('+', '%20').replaceAll('%2F', '/');
}
