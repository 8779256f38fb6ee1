import { useEffect, useState } from 'react';

const TYPING_PAUSE = 200;

/** A document's text as it was at the last pause in typing. Another document's is given at once. */
export function usePaused(id: string, text: string): string {
  const [paused, setPaused] = useState({ id, text });
  if (paused.id !== id) setPaused({ id, text });
  useEffect(() => {
    const timer = setTimeout(setPaused, TYPING_PAUSE, { id, text });
    return () => clearTimeout(timer);
  }, [id, text]);
  return paused.id === id ? paused.text : text;
}
