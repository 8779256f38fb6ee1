import { toText } from '../values/convert';
import { valueError } from '../values/errors';
import type { Operation } from '../values/Operation';
import type { TwigDate } from '../values/TwigDate';
import { inZone, modify, toDate } from './toDate';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const pad = (number: number) => String(number).padStart(2, '0');

/** The letters of PHP's date formats. */
const LETTERS: Record<string, (date: Date) => string | number | undefined> = {
  d: (date) => pad(date.getUTCDate()),
  j: (date) => date.getUTCDate(),
  S: (date) => (Math.floor(date.getUTCDate() / 10) !== 1 && ['th', 'st', 'nd', 'rd'][date.getUTCDate() % 10]) || 'th',
  D: (date) => WEEKDAYS[date.getUTCDay()]?.slice(0, 3),
  l: (date) => WEEKDAYS[date.getUTCDay()],
  N: (date) => date.getUTCDay() || 7,
  w: (date) => date.getUTCDay(),
  m: (date) => pad(date.getUTCMonth() + 1),
  n: (date) => date.getUTCMonth() + 1,
  M: (date) => MONTHS[date.getUTCMonth()]?.slice(0, 3),
  F: (date) => MONTHS[date.getUTCMonth()],
  t: (date) => new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1, 0)).getUTCDate(),
  Y: (date) => String(date.getUTCFullYear()).padStart(4, '0'),
  y: (date) => pad(date.getUTCFullYear() % 100),
  H: (date) => pad(date.getUTCHours()),
  G: (date) => date.getUTCHours(),
  h: (date) => pad(date.getUTCHours() % 12 || 12),
  g: (date) => date.getUTCHours() % 12 || 12,
  a: (date) => (date.getUTCHours() < 12 ? 'am' : 'pm'),
  A: (date) => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
  i: (date) => pad(date.getUTCMinutes()),
  s: (date) => pad(date.getUTCSeconds()),
};

/** The letters that tell of the instant or its zone. */
const ZONED: Record<string, (date: TwigDate) => string | number> = {
  U: (date) => Math.floor(date.getTime() / 1000),
  c: (date) => formatDate(date, 'Y-m-d\\TH:i:sP'),
  e: (date) => (date.offset ? offsetOf(date) : 'UTC'),
  T: (date) => (date.offset ? `GMT${offsetOf(date).replace(':', '')}` : 'UTC'),
  O: (date) => offsetOf(date).replace(':', ''),
  P: offsetOf,
};

export const dateFilters = {
  date(budget, value, given, zone) {
    const format = toText(budget, given ?? 'F j, Y H:i');
    budget.spend('steps', format.length * 4);
    return formatDate(inZone(budget, toDate(budget, value), zone), format);
  },
  date_modify: (budget, value, changes) => modify(budget, toDate(budget, value), toText(budget, changes).trim()),
} satisfies Record<string, Operation>;

function formatDate(date: TwigDate, format: string): string {
  const clock = new Date(date.getTime() + date.offset);
  return format.replace(/\\([^])|[a-z]/gi, (letter, escaped?: string) => {
    if (/^[BILWXZopruvxz]$/.test(letter)) throw valueError(`the letter "${letter}" of a date format is not available.`);
    return escaped ?? String(LETTERS[letter]?.(clock) ?? ZONED[letter]?.(date) ?? letter);
  });
}

function offsetOf({ offset }: TwigDate): string {
  return (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);
}
