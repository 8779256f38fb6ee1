import { isRenderArray, sortedChildKeys } from '../array/children';
import type { DrupalElement } from '../array/DrupalElement';
import { orderedEntries } from '../array/keyOrder';
import { joinPath } from '../array/paths';
import { isPhpArray, own, type PhpMap } from '../array/php';
import type { Rendering } from '../contracts/Rendering';
import type { Token } from '../contracts/Tree';
import { markupContent, renderOwnContent, toContent } from '../render/content';
import { renderElement } from '../render/renderElement';
import { attributesOf, propertiesOf } from '../theme/variables';

/**
 * The variables of a hook of the application's: those it declares, and its children by key. `children` is given when
 * the hook is the element's `#theme`, and receives them all in order.
 */
export function customVariables(
  hook: string,
  element: DrupalElement,
  rendering: Rendering,
  children?: Token[],
): PhpMap {
  const path = element['#path'];
  const variables: PhpMap = { attributes: attributesOf(element, rendering) };
  for (const [name, fallback] of Object.entries(own(rendering.options.hooks, hook)?.variables ?? {})) {
    const value = element[`#${name}`] ?? fallback;
    if (name === 'attributes')
      variables.attributes = { ...propertiesOf(fallback, path, rendering), ...variables.attributes! };
    else if (/(?:_a|[a-z]A)ttributes$/.test(name)) variables[name] = propertiesOf(value, path, rendering);
    else variables[name] = readVariable(value, path, `#${name}`, rendering);
  }
  if (!children) return variables;

  const byKey: PhpMap = {};
  const keys = sortedChildKeys(element);
  if (keys.length === 0) renderOwnContent(element, rendering, children);
  for (const key of keys) {
    const start = children.length;
    renderElement(element[key], joinPath(path, key), rendering, children);
    if (key !== '$nodes') byKey[key] = toContent(children.slice(start), rendering);
  }
  variables.childrenByKey = byKey;
  return variables;
}

/** Data stays data, and the render arrays in it are rendered. A list stays a list, so a component can map over it. */
function readVariable(value: unknown, path: string, key: string, rendering: Rendering): unknown {
  if (!isPhpArray(value)) return value;
  const inner = joinPath(path, key);
  if (Array.isArray(value)) return value.map((item, index) => readVariable(item, inner, String(index), rendering));
  // `$nodes` marks what the library rendered, so data must not be able to claim it.
  const entries = orderedEntries(value).filter(([name]) => name !== '$nodes');
  if (
    entries.some(([name]) => name[0] === '#') ||
    (entries.length > 0 && entries.every(([, item]) => isRenderArray(item)))
  ) {
    return markupContent(value, path, key, rendering);
  }
  return Object.fromEntries(entries.map(([name, item]) => [name, readVariable(item, inner, name, rendering)]));
}
