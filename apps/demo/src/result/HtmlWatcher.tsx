import { useEffect } from 'react';
import { report } from '../frame/messages';
import { printHtml } from './printHtml';

/** Reports the result's HTML for as long as it is mounted. */
export function HtmlWatcher() {
  useEffect(() => {
    const result = document.getElementById('result')!;
    const send = () => report({ html: printHtml(result) });
    const observer = new MutationObserver(send);
    observer.observe(result, { subtree: true, childList: true, attributes: true, characterData: true });
    send();
    return () => observer.disconnect();
  }, []);
  return null;
}
