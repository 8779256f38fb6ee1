import { useEffect, useState } from 'react';

const SHOWN_FOR = 6000;

/** A passing message, and the function that shows one. */
export function useNotice(): [text: string | undefined, notify: (text: string) => void] {
  // An object, so that the same words said twice start the timer again.
  const [notice, setNotice] = useState<{ text: string }>();
  useEffect(() => {
    const timer = setTimeout(setNotice, SHOWN_FOR, undefined);
    return () => clearTimeout(timer);
  }, [notice]);
  return [notice?.text, (text) => setNotice({ text })];
}
