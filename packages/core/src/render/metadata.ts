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
      const age = toNumber(cache['max-age']) ?? FOR_EVER;
      if (age >= 0 && (maxAge === FOR_EVER || age < maxAge)) maxAge = age;
    }
    for (const [kind, value] of Object.entries(isPhpArray(attachments) ? attachments : {})) {
      if (kind === 'drupalSettings') attached.drupalSettings = mergeSettings(attached.drupalSettings ?? {}, value);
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

/** Merges deeply into a copy. Lists merge by index, so that attaching the same settings twice changes nothing. */
export function mergeSettings(base: PhpMap, added: unknown): PhpMap {
  if (!isPhpArray(added)) return base;
  const merged = (Array.isArray(base) && Array.isArray(added) ? [...base] : { ...base }) as PhpMap;
  for (const [key, value] of Object.entries(added)) {
    if (key === '__proto__' || key === KEY_ORDER) continue;
    const present = own(merged, key);
    merged[key] = isPhpArray(present) && isPhpArray(value) ? mergeSettings(present, value) : value;
  }
  return merged;
}
