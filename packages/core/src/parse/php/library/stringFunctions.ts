import { ENTRY_COST } from '../values/Budget';
import { toInteger, toText, toWholeArray } from '../values/convert';
import { PhpArray, Unreadable, type PhpValue } from '../values/PhpValue';
import { escapeHtml } from './formatMarkup';
import type { Host, KnownFunction } from './Host';

const SPACE = ' \t\n\r\0\v';

const upper = (text: string) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
const lower = (text: string) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

/** PHP's functions on text. They count bytes, and change the case of ASCII letters alone. */
export const stringFunctions: Record<string, KnownFunction> = {
  strtoupper: (_host, text = null) => upper(toText(text)),
  strtolower: (_host, text = null) => lower(toText(text)),
  ucfirst: (_host, text = null) => toText(text).replace(/^[a-z]/, upper),
  lcfirst: (_host, text = null) => toText(text).replace(/^[A-Z]/, lower),
  ucwords: (_host, text = null) => toText(text).replace(/(?:^|[ \t\r\n\f\v])[a-z]/g, upper),
  trim: (_host, text = null, characters = SPACE) => trim(toText(text), toText(characters), true, true),
  ltrim: (_host, text = null, characters = SPACE) => trim(toText(text), toText(characters), true, false),
  rtrim: (_host, text = null, characters = SPACE) => trim(toText(text), toText(characters), false, true),
  strlen: (_host, text = null) => BigInt(new TextEncoder().encode(toText(text)).length),
  mb_strlen: (_host, text = null) => BigInt([...toText(text)].length),
  str_contains: (_host, text = null, part = null) => toText(text).includes(toText(part)),
  str_starts_with: (_host, text = null, part = null) => toText(text).startsWith(toText(part)),
  str_ends_with: (_host, text = null, part = null) => toText(text).endsWith(toText(part)),
  strpos: (_host, text = null, part = null) => {
    const index = ascii(toText(text)).indexOf(toText(part));
    return index < 0 ? false : BigInt(index);
  },
  str_pad: (host, text = null, length = 0n, filler = ' ') => {
    if (toText(filler) === '') throw new Unreadable();
    host.spend(Math.max(Number(toInteger(length)), 0));
    return ascii(toText(text)).padEnd(Number(toInteger(length)), ascii(toText(filler)));
  },
  strtr: (host, text = null, pairs) => {
    const [subject, fillers] = [toText(text), toWholeArray(pairs)];
    const keys = fillers
      .keys()
      .filter(Boolean)
      .sort((a, b) => b.length - a.length);
    host.spend(subject.length * keys.join('').length);
    const parts: string[] = [];
    for (let at = 0; at < subject.length;) {
      const key = keys.find((candidate) => subject.startsWith(candidate, at));
      parts.push(key ? toText(fillers.get(key) ?? null) : subject.charAt(at));
      at += key?.length ?? 1;
    }
    return join(host, parts, '');
  },
  htmlspecialchars: (_host, text = null) => escapeHtml(toText(text)),
  substr: (_host, text = null, offset = 0n, length = null) => {
    const rest = ascii(toText(text)).slice(Number(toInteger(offset)));
    return length === null ? rest : rest.slice(0, Number(toInteger(length)));
  },
  str_repeat: (host, text = null, times = 0n) => {
    const count = Number(toInteger(times));
    if (count < 0) throw new Unreadable();
    host.spend(toText(text).length * count);
    return toText(text).repeat(count);
  },
  str_replace: (host, search = null, replacement = null, subject = null) => {
    const searches = search instanceof PhpArray ? toWholeArray(search).values() : [search];
    const replacements =
      search instanceof PhpArray && replacement instanceof PhpArray && toWholeArray(replacement).values();
    return searches.map(toText).reduce((text, part, index) => {
      const filler = toText(replacements ? (replacements[index] ?? '') : replacement);
      return part ? join(host, split(host, text, part), filler) : text;
    }, toText(subject));
  },
  implode: (host, glue = null, array) =>
    array === undefined
      ? join(host, toWholeArray(glue).values().map(toText), '')
      : join(host, toWholeArray(array).values().map(toText), toText(glue)),
  explode: (host, separator = null, text = null) => {
    if (toText(separator) === '') throw new Unreadable();
    return PhpArray.list(split(host, toText(text), toText(separator)));
  },
  sprintf: (host, format = null, ...values) => {
    let next = 0;
    return toText(format).replace(/%(?:([1-9])\$)?(0?)(\d{0,2})([^]?)/g, (whole: string, ...parts: string[]) => {
      if (whole === '%%') return '%';
      const [position, zero, width, type] = parts;
      const text = formatValue(type, values[position ? Number(position) - 1 : next++]);
      host.spend(text.length + Number(width));
      if (zero && text.startsWith('-')) throw new Unreadable();
      return width ? ascii(text).padStart(Number(width), zero || ' ') : text;
    });
  },
};

function formatValue(type: string | undefined, value: PhpValue | undefined): string {
  if (value === undefined || (type !== 's' && type !== 'd')) throw new Unreadable();
  return type === 's' ? toText(value) : String(toInteger(value, 0n));
}

/** Text in which a character is a byte. */
export function ascii(text: string): string {
  if (/[\u0080-\uffff]/.test(text)) throw new Unreadable();
  return text;
}

function trim(text: string, characters: string, atStart: boolean, atEnd: boolean): string {
  // PHP reads `a..z` as a range.
  if (ascii(characters).includes('..')) throw new Unreadable();
  const trimmed = new Set(characters);
  let start = 0;
  let end = text.length;
  while (atStart && start < end && trimmed.has(text.charAt(start))) start++;
  while (atEnd && end > start && trimmed.has(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

function split(host: Host, text: string, separator: string): string[] {
  host.spend(text.length);
  for (let at = text.indexOf(separator); at !== -1; at = text.indexOf(separator, at + separator.length)) {
    host.spend(ENTRY_COST);
  }
  return text.split(separator);
}

function join(host: Host, parts: string[], glue: string): string {
  host.spend(parts.reduce((length, part) => length + part.length + glue.length, 0));
  return parts.join(glue);
}
