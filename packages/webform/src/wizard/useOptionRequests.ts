import { useEffect, useMemo, useState } from 'react';
import type { OptionSet, OptionsRequest, WebformOptions } from '../model/WebformOptions';

interface Requests {
  /** Gives the options that have arrived, and asks once for those that have not. */
  resolve(request: OptionsRequest): OptionSet | undefined;
  isPending(): boolean;
}

/** Lets a model, which is made in one go, use a resolver that is async. The result is new whenever answers arrive. */
export function useOptionRequests(
  resolver: WebformOptions['resolveOptions'],
  onError: (error: unknown) => void,
): Requests {
  const [{ arrived, pending }] = useState(() => ({
    arrived: new Map<string, OptionSet | undefined>(),
    pending: new Map<string, Promise<unknown>>(),
  }));
  const [round, setRound] = useState(0);

  useEffect(() => {
    if (pending.size === 0) return;
    let isCurrent = true;
    void Promise.allSettled(pending.values()).then((results) => {
      if (!isCurrent) return;
      for (const result of results) if (result.status === 'rejected') onError(result.reason);
      pending.clear();
      setRound(round + 1);
    });
    return () => void (isCurrent = false);
  });

  return useMemo(() => {
    function resolve(request: OptionsRequest): OptionSet | undefined {
      const key = request.set ?? JSON.stringify([request.key, request.type, request.properties]);
      if (arrived.has(key)) return arrived.get(key);
      const answer = resolver?.(request);
      if (!(answer instanceof Promise)) return answer;
      const arrival = answer.then((options) => arrived.set(key, options));
      // The effect reports a failure, but a server runs none.
      arrival.catch(() => {});
      arrived.set(key, undefined);
      pending.set(key, arrival);
    }
    return { resolve, isPending: () => pending.size > 0, round };
  }, [resolver, round, arrived, pending]);
}
