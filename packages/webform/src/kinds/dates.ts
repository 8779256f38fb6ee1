import { readDate } from '../dates/readDate';
import { readTime } from '../dates/readTime';
import { calendarDay, formatDate, formatDateTime, formatTime, type WallClock } from '../dates/wallClock';
import type { WebformElement } from '../model/Model';
import { member, toList, toNumber, toText } from '../support/read';
import { isBlank } from './answers';
import type { Kind } from '../model/Kind';

export const date: Kind = {
  toInput(value, _field, { timeZone }) {
    const clock = readDate(toText(value), timeZone);
    return clock ? formatDate(clock) : toText(value);
  },
  toValue: toText,
};

export const time: Kind = {
  toInput(value, _field, { timeZone }) {
    const clock = readDate(toText(value), timeZone);
    // Seconds that nobody wrote, as those of `now`, would add a part to the control.
    return clock ? formatTime(clock).slice(0, /:\d\d:\d/.test(toText(value)) ? 8 : 5) : toText(value);
  },
  toValue: (input) => readTime(toText(input)) ?? toText(input),
  describe: (value) => [toText(value).replace(/^(\d\d:\d\d):00$/, '$1')],
};

export const datetime = moment(
  (clock) => ({ date: formatDate(clock), time: formatTime(clock) }),
  (input, field) => {
    const hasTime = field.properties['#date_time_element'] !== 'none';
    const [day, hour] = [toText(member(input, 'date')), hasTime ? toText(member(input, 'time')) : '00:00'];
    return day && hour ? readDate(`${day} ${hour}`, 'UTC') : undefined;
  },
);

export const datelist = moment(
  (clock, field) => {
    const hours = clock.getUTCHours();
    const parts: Record<string, number | string> = {
      year: clock.getUTCFullYear(),
      month: clock.getUTCMonth() + 1,
      day: clock.getUTCDate(),
      hour: dateParts(field).includes('ampm') ? hours % 12 || 12 : hours,
      minute: clock.getUTCMinutes(),
      second: clock.getUTCSeconds(),
      ampm: hours < 12 ? 'am' : 'pm',
    };
    return Object.fromEntries(dateParts(field).map((part) => [part, toText(parts[part])]));
  },
  (input, field) => {
    if (dateParts(field).some((part) => isBlank(member(input, part)))) return undefined;
    const part = (name: string, fallback: number) =>
      dateParts(field).includes(name) ? (toNumber(member(input, name)) ?? NaN) : fallback;
    const half = member(input, 'ampm');
    const hours = half ? (part('hour', 0) % 12) + (half === 'pm' ? 12 : 0) : part('hour', 0);
    const clock = calendarDay(part('year', new Date().getUTCFullYear()), part('month', 1), part('day', 1));
    return Number.isNaN(clock?.setUTCHours(hours, part('minute', 0), part('second', 0))) ? undefined : clock;
  },
);

export function dateParts({ properties }: Pick<WebformElement, 'properties'>): string[] {
  return toList(properties['#date_part_order'] ?? ['year', 'month', 'day', 'hour', 'minute']).map(toText);
}

/** A date with a time, entered in several controls. */
function moment(
  split: (clock: WallClock, field: WebformElement) => Record<string, string>,
  join: (input: unknown, field: WebformElement) => WallClock | undefined,
): Kind {
  return {
    toInput(value, field, model) {
      const clock = readDate(toText(value), model.timeZone);
      return clock ? split(clock, field) : {};
    },
    toValue(input, field, model) {
      const clock = typeof input === 'string' ? readDate(input, 'UTC') : join(input, field);
      return clock ? formatDateTime(clock, model.timeZone) : '';
    },
    toControls(input, field) {
      const clock = readDate(toText(input), 'UTC');
      return clock ? split(clock, field) : input;
    },
    describe: (value) => [toText(value).slice(0, 16).replace('T', ' ').replace(' 00:00', '')],
  };
}
