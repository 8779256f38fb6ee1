import { useEffect, useInsertionEffect, useLayoutEffect, useRef, useSyncExternalStore } from 'react';

/** The value of the last render that was committed, for event handlers that outlive it. */
export function useLatest<T>(value: T): { readonly current: T } {
  const ref = useRef(value);
  useInsertionEffect(() => void (ref.current = value));
  return ref;
}

/** `useLayoutEffect`, which React 18 warns about on a server. */
export const useClientLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

const subscribeToNothing = () => () => {};

/** False on a server and while hydrating. A widget adds to the server's markup only once this is true. */
export function useIsClient(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
}
