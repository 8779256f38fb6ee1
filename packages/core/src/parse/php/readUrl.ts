import type { Node } from './Node';
import { PhpArray, type PhpValue } from './PhpValue';
import { ENTRY_COST, errorIn, spend, toText, type Scope } from './Scope';

/** The address of a `Url` object, with the `query` and `fragment` of its options. */
export function readUrl(scope: Scope, node: Node, uri?: PhpValue, options?: PhpValue): string {
  const address = toText(scope, node, uri)
    .replace(/^internal:/, '')
    .replace(/^base:\/*/, '/');
  if (!(options instanceof PhpArray)) return address;
  if ([...options.entries.keys()].some((key) => !['query', 'fragment', 'absolute'].includes(key))) {
    const fix = "Move the others to the link's #attributes or #options.";
    throw errorIn(scope, node, `Of the options of "%s", only query and fragment can be read. ${fix}`);
  }

  function pairs(name: string, value: PhpValue): string[] {
    spend(scope, node, ENTRY_COST + name.length);
    if (value === null) return [encode(name)];
    if (!(value instanceof PhpArray)) return [`${encode(name)}=${encode(toText(scope, node, value))}`];
    return [...value.entries].flatMap(([key, item]) => pairs(name ? `${name}[${key}]` : key, item));
  }

  const [path = '', ownFragment] = address.split('#');
  const query = options.entries.get('query');
  const search = query instanceof PhpArray ? pairs('', query).join('&') : '';
  const fragment = toText(scope, node, options.entries.get('fragment')) || ownFragment;
  return path + (search && (path.includes('?') ? '&' : '?') + search) + (fragment ? `#${fragment}` : '');
}

/** Drupal leaves slashes as they are. Unlike `encodeURIComponent`, this accepts half a surrogate pair. */
function encode(text: string): string {
  const encoded = new URLSearchParams({ '': text }).toString().slice(1);
  return encoded.replaceAll('+', '%20').replaceAll('%2F', '/');
}
