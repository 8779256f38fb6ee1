import { isPhpArray } from '@render-array/core/internal';
import { useState } from 'react';

// Past these a comparison gives up, and `normalize` then names the cycle or the limit.
const DEEPEST = 200;
const MOST_VALUES = 2_000_000;

/** Keeps the same object for as long as it is equal, so that what is written inline causes no work. */
export function useStable<T>(value: T, ignoresFunctions = false): T {
  const [box] = useState({ value });
  // Writing during a render is safe here: an abandoned render can only cost the next one its shortcut.
  if (!isEqual(box.value, value, ignoresFunctions)) box.value = value;
  return box.value;
}

function isEqual(first: unknown, second: unknown, ignoresFunctions: boolean): boolean {
  let count = 0;
  function compare(a: unknown, b: unknown, depth: number): boolean {
    if (Object.is(a, b)) return true;
    if (typeof a === 'function') return ignoresFunctions && typeof b === 'function';
    if (depth > DEEPEST || ++count > MOST_VALUES) return false;
    if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
    if (a instanceof Map && b instanceof Map) return compare([...a], [...b], depth + 1);
    if (!isPhpArray(a) || !isPhpArray(b) || Array.isArray(a) !== Array.isArray(b)) return false;
    const [keys, others] = [Object.keys(a), Object.keys(b)];
    return (
      keys.length === others.length &&
      keys.every((key, index) => key === others[index] && compare(a[key], b[key], depth + 1))
    );
  }
  return compare(first, second, 0);
}
