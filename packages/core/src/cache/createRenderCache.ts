import type { DrupalElement } from '../array/DrupalElement';
import { toTexts } from '../array/lists';
import { getPath, setPath } from '../array/paths';
import { isPhpArray, own, toText, type PhpMap } from '../array/php';
import type { CacheStore, RenderCache } from '../contracts/RenderCache';
import type { Rendering } from '../contracts/Rendering';
import type { Token } from '../contracts/Tree';
import { FOR_EVER, mergeMetadata } from '../render/metadata';
import { createMemoryStore } from './createMemoryStore';
import { cachedLazyTree, withLazyCache } from './lazyCache';

/** Part of every id, so that entries of another format in a shared store are simply not found. */
const FORMAT = 1;

/** Either the output, or the longer list of contexts under which to look next. */
type Data = { tokens: Token[]; bubbled: PhpMap; properties: PhpMap; hasPlaceholders: boolean } | { redirect: string[] };

export interface RenderCacheOptions {
  /** Default: one in memory. */
  store?: CacheStore;
  /** How many entries the default store keeps. Default: 1,000. */
  maxEntries?: number;
}

/** A cache for elements with `#cache.keys`, to give as the `cache` option. */
export function createRenderCache({
  maxEntries = 1000,
  store = createMemoryStore(maxEntries),
}: RenderCacheOptions = {}): RenderCache {
  function read(id: string | undefined): { data: Data; expires?: number } | undefined {
    const entry = id === undefined ? undefined : store.get(id);
    return entry && (entry.expires ?? Infinity) > Date.now() ? (entry as { data: Data }) : undefined;
  }

  function render(
    element: DrupalElement,
    rendering: Rendering,
    out: Token[],
    renderFresh: (out: Token[]) => DrupalElement,
  ) {
    if (toTexts(getPath(element, ['#cache', 'keys'])).length === 0) return void renderFresh(out);
    const idFor = (contexts: string[]) => cacheId(element, contexts, rendering);
    let contexts = toTexts(getPath(element, ['#cache', 'contexts']));
    let entry = read(idFor(contexts));
    while (entry && 'redirect' in entry.data && entry.data.redirect.length > new Set(contexts).size) {
      contexts = entry.data.redirect;
      entry = read(idFor(contexts));
    }
    if (entry && 'tokens' in entry.data) {
      const { tokens, bubbled, properties, hasPlaceholders } = copy(entry.data);
      // Whatever holds this entry must not outlive it.
      const left = entry.expires === undefined ? FOR_EVER : Math.floor((entry.expires - Date.now()) / 1000);
      rendering.bubbled.push(bubbled, { '#cache': { 'max-age': left } });
      rendering.hasPlaceholders ||= hasPlaceholders;
      for (const token of tokens) out.push(token);
      keepProperties(element, properties, rendering);
      return;
    }

    const before = {
      bubbled: rendering.bubbled.length,
      tokens: out.length,
      inputs: rendering.inputs,
      had: rendering.hasPlaceholders,
    };
    rendering.hasPlaceholders = false;
    const rendered = renderFresh(out);
    const { hasPlaceholders } = rendering;
    rendering.hasPlaceholders ||= before.had;
    const properties = Object.fromEntries(
      toTexts(element['#cache_properties']).map((name) => [name, own(rendered, name)]),
    );
    keepProperties(element, properties, rendering);

    // The element's first `#cache` counts too, in case a callback replaced it.
    const { cache, attached } = mergeMetadata([
      ...rendering.bubbled.slice(before.bubbled),
      { '#cache': element['#cache'] },
    ]);
    const all = [...new Set([...contexts, ...cache.contexts])];
    const id = idFor(all);
    const tokens = out.slice(before.tokens);
    if (id === undefined || cache.maxAge === 0 || rendering.inputs > before.inputs || isPersonal(tokens)) return;
    const expires = cache.maxAge === FOR_EVER ? undefined : Date.now() + cache.maxAge * 1000;
    const bubbled = { '#cache': { tags: cache.tags, contexts: all }, '#attached': attached };
    store.set(id, { data: copy({ tokens, bubbled, properties, hasPlaceholders }), tags: cache.tags, expires });
    if (all.length > new Set(contexts).size) store.set(idFor(contexts)!, { data: { redirect: all }, tags: [] });
  }

  return { render, cachedLazyTree, withLazyCache, invalidateTags: (tags) => store.invalidateTags(tags) };
}

function keepProperties(element: DrupalElement, properties: PhpMap, rendering: Rendering): void {
  if (element['#cache_properties']) setPath(rendering.cacheProperties, [element['#path']], properties);
}

/** Without a value for every context there is no id, since the entry could then reach the wrong visitor. */
function cacheId(element: DrupalElement, contexts: string[], { options, report }: Rendering): string | undefined {
  const values = [...new Set(contexts)]
    .sort()
    .map((context) => [context, contextValue(context, options.cacheContexts)]);
  const missing = values.find(([, value]) => value === undefined);
  if (missing) {
    report(element['#path'], `Not cached: give the context "${missing[0]}" a value in cacheContexts.`, '#cache');
    return undefined;
  }
  const bin = toText(getPath(element, ['#cache', 'bin'])) || 'render';
  return `${bin}:${JSON.stringify([FORMAT, toTexts(getPath(element, ['#cache', 'keys'])), values, options.locale])}`;
}

/** Drupal's contexts form a tree: what varies by `user.roles` is told apart by `user` too. */
function contextValue(context: string, values: Record<string, string> | undefined): string | undefined {
  const parent = context.replace(/[.:][^.:]*$/, '');
  return own(values, context) ?? (parent === context ? undefined : contextValue(parent, values));
}

/** Whether output holds a field that is not printed but is in an element's copy, or a result that is one request's. */
function isPersonal(value: unknown, seen = new Set<unknown>()): boolean {
  if (!isPhpArray(value) || seen.has(value)) return false;
  seen.add(value);
  if (value['#input'] === true || (value.kind === 'lazy' && value.pending && !value.callback)) return true;
  return Object.values(value).some((inner) => isPersonal(inner, seen));
}

/** A deep copy without running builders, which belong to the request that started them. */
function copy<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (!isPhpArray(value)) return value;
  if (!copies.has(value)) {
    const entries = Object.entries(value).filter(([key]) => key !== 'pending' || value.kind !== 'lazy');
    const copied = entries.map(([key, inner]) => [key, copy(inner, copies)] as const);
    copies.set(value, Array.isArray(value) ? copied.map(([, inner]) => inner) : Object.fromEntries(copied));
  }
  return copies.get(value) as T;
}
