/** What a clock on the wall shows in some time zone, kept in the UTC fields of a `Date`. */
export type WallClock = Date;

export function toWallClock(instant: Date, timeZone: string): WallClock {
  return new Date(instant.getTime() + offsetAt(instant, timeZone) * 60_000);
}

/** `2030-03-15` */
export function formatDate(clock: WallClock): string {
  return clock.toISOString().slice(0, 10);
}

/** `09:30:00` */
export function formatTime(clock: WallClock): string {
  return clock.toISOString().slice(11, 19);
}

/** `2030-03-15T09:30:00+0100`, as Webform stores a date with a time. */
export function formatDateTime(clock: WallClock, timeZone: string): string {
  // The offset depends on the instant, and the instant on the offset. A second look settles it near a clock change.
  const guess = new Date(clock.getTime() - offsetAt(clock, timeZone) * 60_000);
  const offset = offsetAt(guess, timeZone);
  const digits = Math.floor(Math.abs(offset) / 60) * 100 + (Math.abs(offset) % 60);
  return `${formatDate(clock)}T${formatTime(clock)}${offset < 0 ? '-' : '+'}${String(digits).padStart(4, '0')}`;
}

/** A day of the calendar, or nothing where there is none such, as on 30 February. */
export function calendarDay(year: number, month: number, day: number): WallClock | undefined {
  const clock = new Date(0);
  clock.setUTCFullYear(year, month - 1, day);
  const exists = clock.getUTCMonth() === month - 1 && clock.getUTCDate() === day;
  return exists && year >= 0 && year <= 9999 ? clock : undefined;
}

/** Minutes ahead of UTC. */
function offsetAt(instant: Date, timeZone: string): number {
  if (timeZone === 'UTC') return 0;
  const name = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(instant);
  const [, sign = '+', hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(name) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}
