import { toText } from '../values/convert';
import { Unreadable, type PhpValue } from '../values/PhpValue';
import type { Host } from './Host';

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.\d+)?(Z|[+-]\d\d:?\d\d)?)?$/;
const DAY = 86_400_000;
/** Asking for a zone's offset takes about as long as this many steps. */
const ZONE_STEPS = 2000;

/** A `DrupalDateTime` as text that a date field reads: a time on the clock, or with a zone an instant in UTC. */
export function readDate(host: Host, time: PhpValue = 'now', zone: PhpValue = null): string {
  const text = toText(time);
  if (/^(?:now)?$/i.test(text)) {
    host.assume('"%s" is the time at which the site builds the form. Write out a date.', 'The present time stands in.');
    return instant(Date.now());
  }
  if (/^@-?\d{1,11}$/.test(text)) return instant(Number(text.slice(1)) * 1000);

  const [, day, minutes = '00:00', seconds = ':00', offset] = ISO.exec(text) ?? [];
  const clock = Date.parse(`${day}T${minutes}${seconds}Z`);
  if (!day || Number.isNaN(clock) || !instant(clock).startsWith(day)) {
    throw new Unreadable('The date in "%s" cannot be read. Write it as 2030-06-15 09:30.');
  }
  // An offset in the text wins over the zone beside it.
  if (zone === null || offset) return text;
  host.step(ZONE_STEPS);
  // Where the clocks change, a time may come twice or never. PHP chooses in this order.
  const offsets = [clock, clock - DAY, clock + DAY].map((near) => offsetAt(near, toText(zone)));
  const fitting = offsets.find((candidate) => offsetAt(clock - candidate, toText(zone)) === candidate);
  return instant(clock - (fitting ?? Math.min(...offsets)));
}

/** How far a zone's clocks are ahead of UTC, in milliseconds. */
function offsetAt(time: number, timeZone: string): number {
  try {
    const name = new Date(time).toLocaleString('en', { timeZone, timeZoneName: 'longOffset' });
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([+-])(\d\d):(\d\d)(?::(\d\d))?/.exec(name) ?? [];
    return (sign === '-' ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  } catch {
    throw new Unreadable('The time zone in "%s" is not known. Write one such as Europe/Paris.');
  }
}

function instant(time: number): string {
  return new Date(time).toISOString().replace(/\.\d+/, '');
}
