import { limitError, type Limits } from '../../array/limits';
import { decodeEntities } from '../../markup/decodeEntities';
import type { Value } from '../Value';
import { Markup, PhpArray, type PhpValue } from './PhpValue';

/**
 * Drupal knows that the result of `t()` is HTML wherever it stands. A string does not carry that, so it is put in the
 * form that its place expects: HTML, plain text, or `#markup` where a string would be escaped.
 */
type Place = 'html' | 'text' | 'escaped' | 'cell';

const PLACES = new Map<string, Place>([
  ['#value', 'text'],
  ['#default_value', 'text'],
  ['#placeholder', 'text'],
  ['#plain_text', 'text'],
  ['#attributes', 'text'],
  ['#empty_option', 'text'],
  ['#alt', 'text'],
  ['select#options', 'text'],
  ['html_tag#value', 'html'],
  ['link#title', 'escaped'],
  ['#items', 'escaped'],
  ['#links', 'escaped'],
  ['#context', 'escaped'],
  ['#caption', 'escaped'],
  ['#empty', 'escaped'],
  ['#header', 'cell'],
  ['#rows', 'cell'],
  ['#footer', 'cell'],
]);

/** Turns PHP's values into those of the other readers. What is shared stays shared, until it has been measured. */
export function toValue(root: PhpValue, limits: Limits): Value {
  const done = { html: new Map(), text: new Map(), escaped: new Map(), cell: new Map() };

  function convert(value: PhpValue, place: Place, depth: number): Value {
    if (typeof value !== 'object' || value === null) return value;
    const known: Map<PhpValue, Value> = done[place];
    const result =
      known.get(value) ?? (value instanceof Markup ? settle(value, place) : convertArray(value, place, depth));
    known.set(value, result);
    return result;
  }

  function convertArray(array: PhpArray, place: Place, depth: number): Value {
    if (depth > limits.depth) throw limitError('depth', limits);
    const type = array.entries.get('#type');
    const map = new Map<string, Value>();
    for (const [key, value] of array.entries) {
      const isCellContent = place === 'cell' && key === 'data' && value instanceof Markup;
      const inner = key.startsWith('#') ? placeOf(type, key) : isCellContent ? 'escaped' : place;
      map.set(key, convert(value, inner, depth + 1));
    }
    return array.isList() ? [...map.values()] : map;
  }
  return convert(root, 'html', 1);
}

function placeOf(type: PhpValue | undefined, property: string): Place {
  return (typeof type === 'string' ? PLACES.get(type + property) : undefined) ?? PLACES.get(property) ?? 'html';
}

function settle({ html }: Markup, place: Place): Value {
  if (place === 'html') return html;
  const text = html.replace(/<\/?[a-z][^<>]*>/gi, '');
  if (place === 'text' || text === html) return decodeEntities(text);
  const markup = new Map([['#markup', html]]);
  return place === 'cell' ? new Map([['data', markup]]) : markup;
}
