import type { DrupalElement } from '../../array/DrupalElement';
import { getPath } from '../../array/paths';
import { toText, isPhpArray } from '../../array/php';
import type { RenderContext } from '../../contracts/RenderContext';

/** A time on the clock, in no zone. */
export interface DateParts {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
}

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.\d+)?)?)?(Z|[+-]\d\d:?\d\d)?$/;

export const pad = (value: number, length = 2) => String(value).padStart(length, '0');

/** Reads a `Date`, an ISO string or PHP's encoding of a date. An instant is shown in the element's time zone. */
export function readDate(value: unknown, element: DrupalElement, context: RenderContext): DateParts | undefined {
  if (value instanceof Date) return inZone(value, element, context);
  const text = toText(isPhpArray(value) && value.timezone ? getPath(value, ['date']) : value);
  const match = ISO.exec(text);
  if (!match) return undefined;
  if (match[7] && match[4]) return inZone(new Date(text.replace(/([+-]\d\d)(\d\d)$/, '$1:$2')), element, context);
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = match
    .slice(1, 7)
    .map((part) => Number(part ?? 0));
  return realDate({ year, month, day, hour, minute, second });
}

/** The same parts, if the calendar and the clock have them. */
export function realDate(parts: DateParts): DateParts | undefined {
  const date = new Date(`${formatDate(parts)}Z`);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(formatDate(parts)) ? parts : undefined;
}

export function formatDate({ year, month, day, hour, minute, second }: DateParts): string {
  return `${pad(year, 4)}-${pad(month)}-${pad(day)}T${pad(hour)}:${pad(minute)}:${pad(second)}`;
}

/** The years of `#date_year_range` (`2020:2030` or `-3:+3`), widened to hold `year`. */
export function yearRange(element: DrupalElement, year?: number): [number, number] {
  const now = new Date().getUTCFullYear();
  const [from = 1900, to = 2050] = toText(element['#date_year_range'])
    .split(':')
    .map((end) =>
      /^[+-]\d+$/.test(end) || end === '0' ? now + Number(end) : /^\d+$/.test(end) ? Number(end) : undefined,
    );
  return [Math.min(from, to, year ?? from), Math.max(from, to, year ?? to)];
}

function inZone(date: Date, element: DrupalElement, context: RenderContext): DateParts | undefined {
  if (Number.isNaN(date.getTime())) return undefined;
  const timeZone = toText(element['#date_timezone']) || (context.options.timeZone ?? 'UTC');
  // Swedish dates are written as ISO ones are.
  return readDate(date.toLocaleString('sv-SE', { timeZone }), element, context);
}
