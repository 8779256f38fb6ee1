import { useCallback, useEffect, useState } from 'react';
import type { WebformSource } from '../source/Definition';
import { reportFailure } from './failures';
import { useLatest, useSameData } from './hooks';
import type { WebformProps } from './WebformProps';

/** The source that was given, or else the one that the client loads. After a failure there is `retry`, and else `refresh`. */
export function useSource(props: WebformProps): { source?: WebformSource; retry?: () => void; refresh?: () => void } {
  const { id, client } = props;
  const given = useSameData(props.source);
  const isGiven = given !== undefined;
  if (!isGiven && !(client && id)) throw new TypeError('<Webform> needs a source, or a client and an id.');

  const latest = useLatest(props);
  const [attempt, setAttempt] = useState(0);
  const [refreshes, setRefreshes] = useState(0);
  const refresh = useCallback(() => setRefreshes((count) => count + 1), []);
  const [loaded, setLoaded] = useState<{ id?: string; attempt?: number; source?: WebformSource }>({});
  // A client that is made inline is a new one at each render, so it is known by its address.
  useEffect(() => {
    if (isGiven || !id) return;
    const controller = new AbortController();
    const { signal } = controller;
    const { client, query = location.search } = latest.current;
    client?.load(id, { signal, query, askSite: true }).then(
      (source) => signal.aborted || setLoaded({ id, attempt, source }),
      (error: unknown) => {
        if (signal.aborted) return;
        reportFailure(error, latest.current);
        // A form that is being filled in stays.
        setLoaded((last) => (last.id === id && last.source ? last : { id, attempt }));
      },
    );
    return () => controller.abort();
  }, [isGiven, id, client?.baseUrl, attempt, refreshes, latest]);

  if (isGiven) return { source: given };
  if (loaded.id !== id || loaded.attempt !== attempt) return {};
  return loaded.source ? { source: loaded.source, refresh } : { retry: () => setAttempt(attempt + 1) };
}
