import type { Budget } from '../values/Budget';
import { isEmpty, toInteger, toText } from '../values/convert';
import { entriesOf, isCollection, requireEntries } from '../values/entries';
import { valueError } from '../values/errors';
import { Markup } from '../values/Markup';
import type { Operation } from '../values/Operation';
import { format } from './format';
import { toJson } from './toJson';

export const textFilters = {
  upper: (budget, value) => toText(budget, value).toUpperCase(),
  lower: (budget, value) => toText(budget, value).toLowerCase(),
  capitalize: (budget, value) => capitalize(toText(budget, value)),
  title: (budget, value) => toText(budget, value).replace(/\p{Cased}[\p{Cased}\p{Case_Ignorable}]*/gu, titleCase),
  default: (budget, value, fallback = '') => (isEmpty(budget, value) ? fallback : value),
  format,
  json_encode: (budget, value) => toJson(budget, value),
  replace: (budget, value, pairs) => replace(budget, toText(budget, value), pairs, (item) => toText(budget, item)),
  trim(budget, value, characters, side = 'both') {
    if (side !== 'both' && side !== 'left' && side !== 'right')
      throw valueError('the side of "trim" must be left, right or both.');
    if (/[^]\.\.[^]/.test(toText(budget, characters)))
      throw valueError('"trim" takes no range such as a..z. List the characters.');
    if (value instanceof Markup && characters === undefined && side === 'both') return value.trim();
    const text = toText(budget, value);
    const trimmed = new Set(toText(budget, characters ?? ' \t\n\r\0\v'));
    let [start, end] = [0, text.length];
    while (side !== 'right' && start < end && trimmed.has(text.charAt(start))) start++;
    while (side !== 'left' && start < end && trimmed.has(text.charAt(end - 1))) end--;
    return text.slice(start, end);
  },
  split(budget, value, delimiter, given) {
    const [text, separator] = [toText(budget, value), toText(budget, delimiter)];
    const limit = given === undefined || given === null ? 0 : toInteger(budget, given) || 1;
    budget.spend('steps', text.length / 4);
    if (!separator && !text) return [''];
    if (!separator) return chunk([...text], Math.max(limit, 1)).map((characters) => characters.join(''));
    const pieces = text.split(separator);
    if (limit < 0) return pieces.slice(0, limit);
    return limit === 0 || limit >= pieces.length
      ? pieces
      : [...pieces.slice(0, limit - 1), pieces.slice(limit - 1).join(separator)];
  },
  url_encode(budget, value) {
    if (!isCollection(value)) return encodeUrl(toText(budget, value));
    const encode = (item: unknown) => (item === false ? '0' : encodeUrl(toText(budget, item)));
    return entriesOf(budget, value)
      .filter(([, item]) => item !== null && item !== undefined)
      .map((entry) => entry.map(encode).join('='))
      .join('&');
  },
} satisfies Record<string, Operation>;

/** Replaces keys with their values in one pass, the longest key first, as PHP's `strtr` does. */
export function replace(
  budget: Budget,
  text: string,
  pairs: unknown,
  fill: (value: unknown, key: string) => string,
): string {
  const values = new Map(requireEntries(budget, pairs, 'replace').map(([key, value]) => [toText(budget, key), value]));
  const keys = [...values.keys()].filter(Boolean).sort((a, b) => b.length - a.length);
  if (keys.length === 0) return text;
  const pattern = keys.map((key) => key.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
  budget.spend('steps', pattern.length + (pattern.length * text.length) / 200);
  return text.replace(new RegExp(pattern, 'g'), (key) => fill(values.get(key), key));
}

export function chunk<T>(items: T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** Unlike `encodeURIComponent`, this accepts half a surrogate pair. */
export function encodeUrl(text: string): string {
  const encoded = new URLSearchParams({ '': text }).toString().slice(1);
  return encoded.replaceAll('+', '%20').replaceAll('*', '%2A').replaceAll('%7E', '~');
}

function capitalize(text: string): string {
  return text.toLowerCase().replace(/^./u, (first) => first.toUpperCase());
}

/** A letter that is two in upper case, such as ß or ǆ, has only its first half raised. */
function titleCase(word: string): string {
  return word.toLowerCase().replace(/^./u, (letter) => {
    const [first = '', ...rest] = letter.toUpperCase();
    return (
      ('ǄǇǊǱ'.includes(first) ? String.fromCharCode(first.charCodeAt(0) + 1) : first) + rest.join('').toLowerCase()
    );
  });
}
