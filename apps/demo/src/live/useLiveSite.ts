import { useEffect, useState } from 'react';

/** How far the site behind `npm start` is. */
export type LiveSite =
  { state: 'starting' } | { state: 'ready'; baseUrl: string } | { state: 'failed'; reason: string };

const POLL_EVERY = 1000;
const NO_SERVER: LiveSite = {
  state: 'failed',
  reason:
    'This playground has no Drupal behind it. For one, run "npm start" in a clone of the project, on a machine with ' +
    'PHP 8.3 or later and Composer.',
};

/** Asks the server about its site for as long as that is wanted and is still starting. */
export function useLiveSite(isWanted: boolean): LiveSite {
  // A build is static files.
  const [site, setSite] = useState<LiveSite>(import.meta.env.PROD ? NO_SERVER : { state: 'starting' });
  const isAsking = isWanted && site.state === 'starting';
  useEffect(() => {
    if (!isAsking) return;
    const ask = () =>
      fetch('live.json')
        .then((response) => response.json() as Promise<LiveSite>)
        .then(setSite, () => setSite(NO_SERVER));
    const timer = setInterval(ask, POLL_EVERY);
    void ask();
    return () => clearInterval(timer);
  }, [isAsking]);
  return site;
}
