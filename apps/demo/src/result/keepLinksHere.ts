import { tellPlayground } from '../frame/messages';

/** Says where a link leads instead of going there. A link to a place in the result still works. */
export function keepLinksHere(): void {
  addEventListener('click', (event) => {
    const href = (event.target as Element).closest('a, area')?.getAttribute('href');
    if (typeof href !== 'string' || href.startsWith('#') || event.defaultPrevented) return;
    event.preventDefault();
    tellPlayground({ type: 'notice', text: `Links are not followed here. This one leads to ${href.slice(0, 120)}` });
  });
}
