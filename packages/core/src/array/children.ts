import { KEY_ORDER, orderedKeys } from './keyOrder';
import { isPhpArray, isTrue, toNumber, type PhpMap, isScalar } from './php';

const HASH = 35;

export function childKeys(element: PhpMap): string[] {
  if (element[KEY_ORDER] !== undefined) return orderedKeys(element).filter((key) => key.charCodeAt(0) !== HASH);
  // Most elements have many properties and no child, so they are not listed first.
  const keys: string[] = [];
  for (const key in element) if (key.charCodeAt(0) !== HASH && Object.hasOwn(element, key)) keys.push(key);
  return keys;
}

/** The keys of the children in the order of printing. Like Drupal, it tells weights apart to three decimals. */
export function sortedChildKeys(element: PhpMap): string[] {
  const keys = childKeys(element);
  if (keys.length < 2 || isTrue(element['#sorted'])) return keys;
  const weights = keys.map((key) => Math.floor((toNumber((element[key] as PhpMap | null)?.['#weight']) ?? 0) * 1000));
  if (weights.every((weight, index) => index === 0 || weights[index - 1]! <= weight)) return keys;
  return [...keys.keys()].sort((a, b) => weights[a]! - weights[b]!).map((index) => keys[index]!);
}

/** Adds children in the given order. What the array already says about one of them wins. */
export function addChildren(element: PhpMap, children: readonly (readonly [string, PhpMap])[]): void {
  const order = childKeys(element);
  for (const [key, child] of children) {
    if (key === '__proto__' || key.charCodeAt(0) === HASH) continue;
    const given = Object.hasOwn(element, key) ? element[key] : undefined;
    if (given === undefined) order.push(key);
    element[key] = isPhpArray(given) ? Object.assign({}, child, given) : child;
  }
  if (element[KEY_ORDER] !== undefined || order.some((key) => /^\d/.test(key))) element[KEY_ORDER] = order;
}

/** Only a true scalar allows. An `AccessResult` is `{}` in JSON whatever it said, and a promise has not said yet. */
export function isDenied(element: PhpMap): boolean {
  const access = element['#access'];
  return access !== undefined && access !== null && !(isScalar(access) && isTrue(access));
}

/** Whether only its `#access_callback` can tell if the element may be shown. */
export function awaitsAccess(element: PhpMap): boolean {
  return !!element['#access_callback'] && (element['#access'] === undefined || element['#access'] === null);
}

/** Whether a form ignores what is posted for this element. */
export function isLocked(element: unknown): boolean {
  return isPhpArray(element) && (isTrue(element['#disabled']) || isDenied(element));
}

/** Whether a value is a render array rather than plain data: it has a property, or holds one that has. */
export function isRenderArray(value: unknown): value is PhpMap {
  return (
    isPhpArray(value) &&
    Object.keys(value).some((key) => (key[0] === '#' ? key !== KEY_ORDER : isRenderArray(value[key])))
  );
}
