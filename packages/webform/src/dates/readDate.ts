import { readTime } from './readTime';
import { calendarDay, toWallClock, type WallClock } from './wallClock';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const MONTH = `(${MONTHS.join('|')})[a-z]*\\.?`;
const UNIT = '(sec|min|hour|weekday|day|week|fortnight|month|year)(?:ond|ute)?s?\\b';
const SECONDS: Record<string, number> = {
  sec: 1,
  min: 60,
  hour: 3600,
  day: 86_400,
  week: 604_800,
  fortnight: 1_209_600,
};
const STEPS: Record<string, number> = { next: 1, last: -1, previous: -1, this: 0 };

/**
 * Reads a date as site builders write one for PHP: `2030-03-15`, `03/15/2030`, `15 March 2030`, `today`, `-18 years`,
 * `next monday`, `last day of next month`. Gives nothing for words that it does not know.
 */
export function readDate(text: string, timeZone: string, now = new Date()): WallClock | undefined {
  if (text.trim() === '' || text.length > 100) return undefined;
  if (/^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:?\d\d)$/.test(text)) {
    const instant = new Date(text.replace(/([+-]\d\d)(\d\d)$/, '$1:$2'));
    return Number.isNaN(instant.getTime()) ? undefined : withinCalendar(toWallClock(instant, timeZone));
  }

  const words = new Words(text);
  const edge = words.take('(first|last) day of')?.[0];
  const clock = takeDay(words, toWallClock(now, timeZone));
  if (!clock || !takeTime(words, clock)) return undefined;
  if (edge) clock.setUTCDate(1);
  takeSteps(words, clock);
  if (edge === 'last') clock.setUTCMonth(clock.getUTCMonth() + 1, 0);
  return words.isEmpty() ? withinCalendar(clock) : undefined;
}

/** Text from which phrases are taken out, in any order, until nothing is left. */
class Words {
  private rest: string;

  constructor(text: string) {
    this.rest = text.toLowerCase().replace(/(\d)t(\d)/, '$1 $2');
  }

  take(pattern: string): string[] | undefined {
    const match = new RegExp(pattern).exec(this.rest);
    if (match) this.rest = this.rest.replace(match[0], ' ');
    return match?.slice(1);
  }

  isEmpty(): boolean {
    return /^[\s,]*$/.test(this.rest);
  }
}

function takeDay(words: Words, now: WallClock): WallClock | undefined {
  const day = (year?: string, month = '', date = '1') =>
    calendarDay(Number(year ?? now.getUTCFullYear()), MONTHS.indexOf(month) + 1 || Number(month), Number(date));
  let found;
  if ((found = words.take('(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)'))) return day(found[0], found[1], found[2]);
  if ((found = words.take('(\\d\\d?)/(\\d\\d?)/(\\d{4})'))) return day(found[2], found[0], found[1]);
  if ((found = words.take('(\\d\\d?)[-.](\\d\\d?)[-.](\\d{4})'))) return day(found[2], found[1], found[0]);
  if ((found = words.take(`\\b(\\d\\d?)(?:st|nd|rd|th)?[ -]${MONTH}(?:[ -](\\d{4}))?`))) {
    return day(found[2], found[1], found[0]);
  }
  if ((found = words.take(`\\b${MONTH}(?: (\\d\\d?)(?:st|nd|rd|th)?\\b)?(?:,? (\\d{4}))?`))) {
    return day(found[2], found[0], found[1]);
  }
  const name = words.take('\\b(now|today|tomorrow|yesterday)\\b')?.[0] ?? 'now';
  if (name !== 'now') now.setUTCHours(name === 'tomorrow' ? 24 : name === 'yesterday' ? -24 : 0, 0, 0, 0);
  return now;
}

function takeTime(words: Words, clock: WallClock): boolean {
  const written = words.take('(midnight|noon|\\d\\d?:[\\d:]+(?: ?[ap]m)?|\\d\\d? ?[ap]m)')?.[0];
  if (written === undefined) return true;
  const time = readTime(written.replace('midnight', '0:00').replace('noon', '12:00'));
  const [hours = 0, minutes = 0, seconds = 0] = time?.split(':').map(Number) ?? [];
  clock.setUTCHours(hours, minutes, seconds, 0);
  return time !== undefined;
}

function takeSteps(words: Words, clock: WallClock): void {
  const weekday = words.take(`(?:(next|last|previous|this) )?\\b(${WEEKDAYS.join('|')})(?:[a-z]*day)?\\b`);
  if (weekday) {
    const ahead = (WEEKDAYS.indexOf(weekday[1] ?? '') - clock.getUTCDay() + 7) % 7;
    const direction = STEPS[weekday[0] ?? 'this'];
    clock.setUTCHours(24 * (direction === -1 ? ahead - 7 : direction === 1 ? ahead || 7 : ahead), 0, 0, 0);
  }
  const sign = words.take('\\bago\\b') ? -1 : 1;
  for (let found; (found = words.take(`(next|last|previous|this|[+-]? *\\d{1,5}) *${UNIT}`));) {
    const [amount = '', unit = ''] = found;
    move(clock, sign * (STEPS[amount] ?? Number(amount.replaceAll(' ', ''))), unit);
  }
}

/** Months overflow as they do in PHP: a month after 31 January is in March. */
function move(clock: WallClock, count: number, unit: string): void {
  if (unit === 'weekday') {
    for (let left = Math.abs(count); left > 0;) {
      move(clock, Math.sign(count), 'day');
      if (clock.getUTCDay() % 6 !== 0) left--;
    }
  } else if (unit === 'month' || unit === 'year') {
    clock.setUTCMonth(clock.getUTCMonth() + count * (unit === 'year' ? 12 : 1));
  } else {
    clock.setTime(clock.getTime() + count * (SECONDS[unit] ?? 0) * 1000);
  }
}

function withinCalendar(clock: WallClock): WallClock | undefined {
  return clock.getUTCFullYear() >= 0 && clock.getUTCFullYear() <= 9999 ? clock : undefined;
}
