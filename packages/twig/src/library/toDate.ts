import type { Budget } from '../values/Budget';
import { excerpt, valueError } from '../values/errors';
import { toText } from '../values/convert';

const ISO = /^(\d{4}-\d\d-\d\d)?[T ]?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?(Z|[-+]\d\d:?\d\d)?$/;
const CHANGE = /\s*(?:([-+]?) ?(\d+) ?(second|minute|hour|day|week|month|year)s?|(now|today|tomorrow|yesterday))/iy;
const SECONDS: Record<string, number> = { second: 1, minute: 60, hour: 3600, day: 86_400, week: 604_800 };
const DAYS: Record<string, number> = { yesterday: -1, today: 0, tomorrow: 1 };

/** Reads a timestamp, an ISO 8601 date or time, or words such as `now` and `+1 week`. UTC is the same on every machine. */
export function toDate(budget: Budget, value?: unknown): Date {
  budget.spend('steps', 10);
  if (value instanceof Date) return value;
  const text = toText(budget, value).trim();
  if (/^-?\d+$/.test(text)) return checked(new Date(Number(text) * 1000), text);
  const [, day, time, zone = 'Z'] = ISO.exec(text) ?? [];
  if (!day && !time) return modify(budget, new Date(), text);
  const iso = `${day ?? new Date().toISOString().slice(0, 10)}T${time ?? '00:00'}${zone.replace(/(\d\d)(\d\d)/, '$1:$2')}`;
  return checked(new Date(iso), text);
}

/** A date after changes such as `+1 month -2 days`. */
export function modify(budget: Budget, start: Date, changes: string): Date {
  const date = new Date(start);
  for (CHANGE.lastIndex = 0; CHANGE.lastIndex < changes.length;) {
    budget.spend('steps', 10);
    const match = CHANGE.exec(changes);
    if (!match) throw dateError(changes);
    const [, sign = '', digits, unit = '', word = ''] = match.map((group) => group?.toLowerCase());
    const [amount, days] = [Number(sign + digits), DAYS[word]];
    if (days !== undefined) date.setUTCHours(days * 24, 0, 0, 0);
    else if (unit === 'month' || unit === 'year')
      date.setUTCMonth(date.getUTCMonth() + amount * (unit === 'year' ? 12 : 1));
    else if (unit) date.setTime(date.getTime() + amount * (SECONDS[unit] ?? 0) * 1000);
  }
  return checked(date, changes);
}

function checked(date: Date, text: string): Date {
  if (Number.isNaN(date.getTime())) throw dateError(text);
  return date;
}

function dateError(text: string): Error {
  return valueError(`"${excerpt(text)}" is not a date. Write it like 2030-12-31, 2030-12-31T18:00, now or +1 day.`);
}
