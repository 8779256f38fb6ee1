import { KEY_ORDER } from '../array/keyOrder';
import { toList, toTexts } from '../array/lists';
import { isPhpArray, own, toNumber, type PhpMap } from '../array/php';
import type { Metadata } from '../contracts/Tree';

export const FOR_EVER = -1;

/** Unites the `#cache` and `#attached` of elements, listed in the order they finished. */
export function mergeMetadata(elements: readonly PhpMap[]): Metadata {
  const [tags, contexts] = [new Set<string>(), new Set<string>()];
  const lists = new Map<string, Set<unknown>>();
  const attached: Metadata['attached'] = {};
  let maxAge = FOR_EVER;

  // Backwards, because Drupal puts an element's own before its children's, and later children before earlier ones.
  for (const { '#cache': cache, '#attached': attachments } of elements.toReversed()) {
    if (isPhpArray(cache)) {
      for (const tag of toTexts(cache.tags)) if (tag) tags.add(tag);
      for (const context of toTexts(cache.contexts)) if (context) contexts.add(context);
      // An age that cannot be read must not pass for the longest one.
      const age = toNumber(cache['max-age'] ?? FOR_EVER) ?? 0;
      if (age !== FOR_EVER && (maxAge === FOR_EVER || age < maxAge)) maxAge = Math.max(age, 0);
    }
    for (const [kind, value] of Object.entries(isPhpArray(attachments) ? attachments : {})) {
      if (kind === 'drupalSettings') mergeSettings((attached.drupalSettings ??= {}), value);
      else if (kind !== '__proto__') {
        const list = lists.get(kind) ?? new Set();
        for (const item of kind === 'library' ? toTexts(value) : toList(value)) list.add(item);
        lists.set(kind, list);
      }
    }
  }
  for (const [kind, list] of lists) attached[kind] = [...list];
  return { cache: { tags: [...tags], contexts: [...contexts], maxAge }, attached };
}

/** Merges a deep copy into `base`. Lists merge by index, so that attaching the same settings twice changes nothing. */
export function mergeSettings(base: PhpMap, added: unknown): void {
  if (!isPhpArray(added)) return;
  for (const [key, value] of Object.entries(added)) {
    if (key === '__proto__' || key === KEY_ORDER) continue;
    if (isPhpArray(value)) {
      const present = own(base, key);
      if (!isPhpArray(present)) base[key] = Array.isArray(value) ? [] : {};
      else if (Array.isArray(present) && !Array.isArray(value)) base[key] = { ...present };
      mergeSettings(base[key] as PhpMap, value);
    } else base[key] = value;
  }
}
