import { limitError, type Limits } from '../../../array/limits';
import { decodeEntities } from '../../../markup/decodeEntities';
import type { Value } from '../../text/Value';
import type { Node } from '../syntax/Node';
import { Closure, Markup, PhpArray, Unknown, type PhpValue } from './PhpValue';
import { standIn } from './standIn';

/**
 * Drupal knows that the result of `t()` is HTML wherever it stands. A string does not carry that, so it is put in the
 * form that its place expects: HTML, plain text, the source that a textarea shows, or `#markup` where a string would
 * be escaped.
 */
type Place = 'html' | 'text' | 'source' | 'escaped' | 'cell';

const PLACES = new Map<string, Place>([
  ['#value', 'text'],
  ['#default_value', 'text'],
  ['#placeholder', 'text'],
  ['#plain_text', 'text'],
  ['#attributes', 'text'],
  ['#empty_option', 'text'],
  ['#alt', 'text'],
  ['select#options', 'text'],
  ['textarea#value', 'source'],
  ['textarea#default_value', 'source'],
  ['text_format#default_value', 'source'],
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

type Report = (what: { node: Node; cause?: string }, outcome: string) => void;

/**
 * Turns PHP's values into those of the other readers, and reports each unknown one. What is shared stays shared,
 * until it has been measured.
 */
export function toValue(root: PhpArray, limits: Limits, report: Report): Value {
  const done = new Map<string, Map<PhpValue, Value>>();
  const path: string[] = [];

  /** `property` is the innermost one that holds the value. */
  function convert(value: Exclude<PhpValue, Unknown | Closure>, place: Place, property: string): Value {
    // One that JavaScript would round stays text, and JSON has no -0.
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    if (typeof value === 'number') return value || 0;
    if (typeof value !== 'object' || value === null) return value;
    const known = done.get(place + property) ?? new Map<PhpValue, Value>();
    const result =
      known.get(value) ?? (value instanceof Markup ? settle(value, place) : convertArray(value, place, property));
    done.set(place + property, known.set(value, result));
    return result;
  }

  function convertArray(array: PhpArray, place: Place, outer: string): Value {
    if (path.length >= limits.depth) throw limitError('depth', limits);
    const type = array.get('#type');
    const typeName = typeof type === 'string' ? type : '';
    const map = new Map<string, Value>();
    for (const [key, given] of array.entries()) {
      path.push(key);
      const property = key.startsWith('#') ? key : outer;
      const value = given instanceof Unknown || given instanceof Closure ? replace(given, typeName, property) : given;
      const isCellContent = place === 'cell' && key === 'data' && value instanceof Markup;
      const inner = key.startsWith('#') ? placeOf(typeName, key) : isCellContent ? 'escaped' : place;
      if (value !== undefined) map.set(key, convert(value, inner, property));
      path.pop();
    }
    return array.isList() ? [...map.values()] : map;
  }

  function replace(unknown: Unknown | Closure, type: string, property: string) {
    const { value, outcome } = standIn(unknown, { type, property, path });
    report(
      unknown instanceof Closure ? { node: unknown.node, cause: 'No PHP function can be called.' } : unknown,
      outcome,
    );
    return value;
  }
  return convert(root, 'html', '');
}

function placeOf(type: string, property: string): Place {
  return PLACES.get(type + property) ?? PLACES.get(property) ?? 'html';
}

function settle({ html }: Markup, place: Place): Value {
  if (place === 'html') return html;
  if (place === 'source') return decodeEntities(html);
  const text = html.replace(/<\/?[a-z][^<>]*>/gi, '');
  if (place === 'text' || text === html) return decodeEntities(text);
  const markup = new Map([['#markup', html]]);
  return place === 'cell' ? new Map([['data', markup]]) : markup;
}
