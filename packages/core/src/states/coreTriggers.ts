import { toTexts } from '../array/lists';
import { isTrue, toText } from '../array/php';
import type { StateTrigger } from '../contracts/States';

/** The triggers of Drupal's own `states.js`. */
export const coreTriggers: Record<string, StateTrigger> = {
  checked: (wanted) => (watched) => watched.checked === isTrue(wanted),
  collapsed: (wanted) => (watched) => !watched.open === isTrue(wanted),
  empty: (wanted) => (watched) => toTexts(watched.value).every((text) => text === '') === isTrue(wanted),
  value: (wanted) => (watched) => {
    const { value } = watched;
    if (wanted instanceof RegExp) return typeof value === 'string' && wanted.test(value);
    if (typeof wanted === 'boolean' && watched.isBox) return watched.checked === wanted;
    if (!Array.isArray(wanted))
      return watched.matchesAny ? toTexts(value).includes(toText(wanted)) : value === toText(wanted);
    const keys = toTexts(wanted);
    return Array.isArray(value) && value.length === keys.length && keys.every((key) => value.includes(key));
  },
};
