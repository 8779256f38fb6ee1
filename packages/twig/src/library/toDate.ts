import type { Budget } from '../values/Budget';
import { toText } from '../values/convert';
import { excerpt, valueError } from '../values/errors';
import { TwigDate } from '../values/TwigDate';

const ISO = /^(\d{4}-\d\d-\d\d)?[T ]?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?(Z|[-+]\d\d:?\d\d)?$/;
const CHANGE = /\s*(?:([-+]?) ?(\d+) ?(second|minute|hour|day|week|month|year)s?|(now|today|tomorrow|yesterday))/iy;
const SECONDS: Record<string, number> = { second: 1, minute: 60, hour: 3600 };

/** Reads a timestamp, an ISO 8601 date or time, or words such as `now` and `+1 week`. UTC is the same on every machine. */
export function toDate(budget: Budget, value?: unknown): TwigDate {
  budget.spend('steps', 10);
  if (value instanceof Date) return value instanceof TwigDate ? value : new TwigDate(value.getTime());
  const text = toText(budget, value).trim();
  if (/^-?\d+$/.test(text)) return checked(Number(text) * 1000, 0, text);
  const [, day, time, zone = 'Z'] = ISO.exec(text) ?? [];
  if (!day && !time) return modify(budget, new TwigDate(Date.now()), text);
  const clock = `${day ?? new Date().toISOString().slice(0, 10)}T${time ?? '00:00'}`;
  const instant = Date.parse(clock + zone.replace(/(\d\d)(\d\d)/, '$1:$2'));
  return checked(instant, Date.parse(`${clock}Z`) - instant, text);
}

/** A date in UTC, or with `false` in its own offset. */
export function inZone(budget: Budget, date: TwigDate, zone: unknown): TwigDate {
  if (zone === false) return date;
  if (zone === undefined || zone === null || zone === 'UTC') return new TwigDate(date.getTime());
  throw valueError(`the time zone "${excerpt(toText(budget, zone))}" is not available. Dates are in UTC.`);
}

/** A date after changes such as `+1 month -2 days`. As in PHP, they are added up first, whatever their order. */
export function modify(budget: Budget, start: TwigDate, changes: string): TwigDate {
  const clock = new Date(start.getTime() + start.offset);
  let [months, days, seconds] = [0, 0, 0];
  for (CHANGE.lastIndex = 0; CHANGE.lastIndex < changes.length;) {
    budget.spend('steps', 10);
    const match = CHANGE.exec(changes);
    if (!match) throw dateError(changes);
    const [, sign = '', digits, unit = '', word = ''] = match.map((group) => group?.toLowerCase());
    const amount = Number(sign + digits);
    if (word !== '' && word !== 'now') clock.setUTCHours(0, 0, 0, 0);
    if (word === 'tomorrow' || word === 'yesterday') days = word === 'tomorrow' ? 1 : -1;
    else if (unit === 'month' || unit === 'year') months += amount * (unit === 'year' ? 12 : 1);
    else if (unit === 'day' || unit === 'week') days += amount * (unit === 'week' ? 7 : 1);
    else if (unit) seconds += amount * (SECONDS[unit] ?? 0);
  }
  clock.setUTCMonth(clock.getUTCMonth() + months, clock.getUTCDate() + days);
  return checked(clock.getTime() + seconds * 1000 - start.offset, start.offset, changes);
}

function checked(time: number, offset: number, text: string): TwigDate {
  const date = new TwigDate(time, offset);
  if (Number.isNaN(date.getTime())) throw dateError(text);
  return date;
}

function dateError(text: string): Error {
  return valueError(`"${excerpt(text)}" is not a date. Write it like 2030-12-31, 2030-12-31T18:00, now or +1 day.`);
}
