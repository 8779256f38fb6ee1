import { useInsertionEffect, useRef, useState } from 'react';

/** The value of the last render that was committed, for handlers that outlive it. */
export function useLatest<T>(value: T): { readonly current: T } {
  const ref = useRef(value);
  useInsertionEffect(() => void (ref.current = value));
  return ref;
}

/** Keeps the same data for as long as it reads the same, so that props written inline cause no work. */
export function useSameData<T>(value: T): T {
  const [box] = useState({ value });
  if (box.value !== value && !readsAlike(box.value, value)) box.value = value;
  return box.value;
}

function readsAlike(first: unknown, second: unknown): boolean {
  try {
    return JSON.stringify(first) === JSON.stringify(second);
  } catch {
    // It has a cycle, which reading the source will name.
    return false;
  }
}
