import { readDate } from '../dates/readDate';
import { toWallClock } from '../dates/wallClock';
import type { Model } from './Model';

/** Why a form takes no submissions now, if its source says that it takes none. */
export function whyClosed({ status, site, timeZone }: Model): 'closed' | 'forbidden' | 'not_open' | undefined {
  if (site.refusal) return site.refusal;
  if (status.state !== 'scheduled') return status.state === 'closed' ? 'closed' : undefined;
  const now = toWallClock(new Date(), timeZone);
  if ((readDate(status.open, timeZone) ?? now) > now) return 'not_open';
  return (readDate(status.close, timeZone) ?? now) < now ? 'closed' : undefined;
}
