import type { DrupalElement } from '../array/DrupalElement';
import { toTexts } from '../array/lists';
import { setPath } from '../array/paths';
import { own, type PhpMap } from '../array/php';
import type { CacheEntry } from '../contracts/RenderCache';
import type { Rendering } from '../contracts/Rendering';
import type { Token } from '../contracts/Tree';
import { mergeMetadata, FOR_EVER } from '../render/metadata';
import { cacheIds } from './cacheId';
import { ownContexts, outputOf, redirectOf, type Output } from './entries';
import { storableCopy } from './storable';

/** The entries that one walk can reach without waiting. */
export interface Entries {
  read(id: string, rendering: Rendering): CacheEntry | undefined;
  write(id: string, entry: CacheEntry): void;
}

/** Appends an element's stored output, or else renders it and stores that if it is the same for all who share its id. */
export function renderCached(
  entries: Entries,
  element: DrupalElement,
  rendering: Rendering,
  out: Token[],
  renderFresh: (out: Token[]) => DrupalElement,
): void {
  const path = element['#path'];
  const idFor = cacheIds(element, path, rendering);
  if (!idFor) return void renderFresh(out);
  let contexts = ownContexts(element);
  for (let id; (id = idFor(contexts));) {
    const entry = entries.read(id, rendering);
    const output = storableCopy(outputOf(entry));
    if (output) return replay(output, entry!.expires, element, rendering, out);
    const next = redirectOf(entry, contexts);
    if (!next) break;
    contexts = next;
  }

  const before = { ...rendering, firstBubbled: rendering.bubbled.length, firstToken: out.length };
  rendering.hasPlaceholders = rendering.isPersonal = false;
  let rendered: DrupalElement;
  let found: Pick<Rendering, 'hasPlaceholders' | 'isPersonal'>;
  try {
    rendered = renderFresh(out);
    found = { hasPlaceholders: rendering.hasPlaceholders, isPersonal: rendering.isPersonal };
  } finally {
    rendering.hasPlaceholders ||= before.hasPlaceholders;
    rendering.isPersonal ||= before.isPersonal;
  }
  const properties = Object.fromEntries(
    toTexts(element['#cache_properties']).map((name) => [name, own(rendered, name)]),
  );
  keepProperties(element, properties, rendering);

  // The element's first `#cache` counts too, in case a callback replaced it.
  const { cache, attached } = mergeMetadata([
    ...rendering.bubbled.slice(before.firstBubbled),
    { '#cache': element['#cache'] },
  ]);
  const all = [...new Set([...contexts, ...cache.contexts])];
  const id = idFor(all);
  if (id === undefined || cache.maxAge === 0 || rendering.unstorable > before.unstorable) return;
  const bubbled = { '#cache': { tags: cache.tags, contexts: all }, '#attached': attached };
  const data = storableCopy<Output>({ tokens: out.slice(before.firstToken), bubbled, properties, path, ...found });
  if (!data) return;
  const expires = cache.maxAge === FOR_EVER ? undefined : Date.now() + cache.maxAge * 1000;
  entries.write(id, { data, tags: cache.tags, expires });
  const first = idFor(contexts)!;
  if (first !== id) entries.write(first, { data: { redirect: all }, tags: [] });
}

function replay(
  output: Output,
  expires: number | undefined,
  element: DrupalElement,
  rendering: Rendering,
  out: Token[],
) {
  // Whatever holds this entry must not outlive it.
  const left = expires === undefined ? FOR_EVER : Math.max(0, Math.floor((expires - Date.now()) / 1000));
  rendering.bubbled.push(output.bubbled, { '#cache': { 'max-age': left } });
  rendering.hasPlaceholders ||= output.hasPlaceholders;
  rendering.isPersonal ||= !!output.isPersonal;
  const isMoved = output.path !== undefined && output.path !== element['#path'];
  for (const token of output.tokens) {
    // One entry may be printed twice in one list.
    if (isMoved && typeof token !== 'string' && 'key' in token) token.key = `${element['#path']}<${token.key}`;
    out.push(token);
  }
  keepProperties(element, output.properties, rendering);
}

function keepProperties(element: DrupalElement, properties: PhpMap, rendering: Rendering): void {
  if (element['#cache_properties']) setPath(rendering.cacheProperties, [element['#path']], properties);
}
