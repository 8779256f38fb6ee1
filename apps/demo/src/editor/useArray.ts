import { useEffect, useState } from 'react';
import type { Doc } from '../workspace/Workspace';
import { readArray } from './readArray';

const TYPING_PAUSE = 200;

/** A document's last good array, and the mistake in its text if there is one now. */
export function useArray({ id, text }: Doc) {
  const [read, setRead] = useState(() => ({ id, text, ...readArray(text) }));
  // Another document is read at once, and never shows the array of the one before.
  if (read.id !== id) setRead({ id, text, ...readArray(text) });

  useEffect(() => {
    if (read.text === text) return;
    const timer = setTimeout(() => setRead({ id, text, array: read.array, ...readArray(text) }), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [id, text, read]);

  return read;
}
