import { useState } from 'react';
import type { Doc } from '../workspace/Workspace';
import { readArray } from './readArray';
import { usePaused } from './usePaused';

/** A document's last good array, and the mistake or the skipped lines of its text now. */
export function useArray({ id, text: typed }: Doc) {
  const text = usePaused(id, typed);
  const [read, setRead] = useState(() => ({ id, text, ...readArray(text) }));
  // Another document never shows the array of the one before.
  if (read.id !== id || read.text !== text) {
    setRead({ id, text, array: read.id === id ? read.array : undefined, ...readArray(text) });
  }
  return read;
}
