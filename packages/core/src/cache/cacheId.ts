import { isDenied } from '../array/children';
import { toList } from '../array/lists';
import { getPath, joinPath } from '../array/paths';
import { type PhpMap, isScalar, toText, own, isPhpArray } from '../array/php';
import type { RenderContext } from '../contracts/RenderContext';
import { isUserContext } from '../render/personal';

/** Part of every id, so that entries of another format in a shared store are simply not found. */
const FORMAT = 1;

/** Gives an entry's id under a list of contexts, or nothing if the entry could then reach the wrong visitor. */
export type IdFor = (contexts: readonly string[]) => string | undefined;

/** The ids of an element that has `#cache.keys`. */
export function cacheIds(element: PhpMap, path: string, { options, report }: RenderContext): IdFor | undefined {
  const keys = toList(getPath(element, ['#cache', 'keys']));
  if (keys.length === 0) return undefined;
  if (![...keys, ...toList(getPath(element, ['#cache', 'contexts']))].every(isScalar)) {
    report(path, 'Not cached: each key and each context must be a string or a number.', '#cache');
    return undefined;
  }
  const { cacheContexts = {}, locale, timeZone, allow } = options;
  const bin = toText(getPath(element, ['#cache', 'bin'])) || 'render';
  const hidden = hiddenIn(element, '', []);
  const others = timeZone || allow || hidden.length > 0 ? [{ timeZone, allow, hidden }] : [];
  return (contexts) => {
    const values = [...new Set([...contexts, ...requiredContexts(cacheContexts)])]
      .sort()
      .map((context) => [context, contextValue(context, cacheContexts)]);
    const missing = values.find(([, value]) => value === undefined);
    if (!missing) return `${bin}:${JSON.stringify([FORMAT, keys.map(toText), values, locale, ...others])}`;
    report(path, `Not cached: give the context "${missing[0]}" a value in cacheContexts.`, '#cache');
    return undefined;
  };
}

/** As in Drupal, all output varies by theme, language and permissions. Lacking those, by all that is known of the user. */
function requiredContexts(values: Record<string, string>): string[] {
  const names = Object.keys(values);
  const user = names.includes('user.permissions') ? ['user.permissions'] : names.filter(isUserContext);
  return [...user, ...names.filter((name) => /^(?:theme$|languages(?::|$))/.test(name))];
}

/** Drupal's contexts form a tree: what varies by `user.roles` is told apart by `user` too. */
function contextValue(context: string, values: Record<string, string>): string | undefined {
  const parent = context.replace(/[.:][^.:]*$/, '');
  return own(values, context) ?? (parent === context ? undefined : contextValue(parent, values));
}

/** The paths that `#access` hides. Visitors who are shown different parts never share an entry, whatever the contexts. */
function hiddenIn(element: PhpMap, path: string, found: string[]): string[] {
  for (const [key, child] of Object.entries(element)) {
    if (!isPhpArray(child)) continue;
    if (isDenied(child)) found.push(joinPath(path, key));
    else hiddenIn(child, joinPath(path, key), found);
  }
  return found;
}
