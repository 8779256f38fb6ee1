import { isRenderArray, sortedChildKeys } from '../array/children';
import type { DrupalElement } from '../array/DrupalElement';
import { orderedEntries } from '../array/keyOrder';
import { joinPath } from '../array/paths';
import { isPhpArray, type PhpMap } from '../array/php';
import type { HookDefinition } from '../contracts/defineHook';
import type { Rendering } from '../contracts/Rendering';
import type { Token } from '../contracts/Tree';
import { readAttributes } from '../markup/readAttributes';
import type { Attributes } from '../markup/tokens';
import { toProperties } from '../markup/toProperties';
import { markupContent, renderOwnContent, toContent } from '../render/content';
import { renderElement } from '../render/renderElement';

/**
 * The variables of a hook without `prepare`: those it declares, and its children by key. `children` is given when
 * the hook is the element's `#theme`, and receives them all in order.
 */
export function declaredVariables(
  definition: HookDefinition | undefined,
  element: DrupalElement,
  rendering: Rendering,
  children?: Token[],
): PhpMap {
  const path = element['#path'];
  const variables: PhpMap = { attributes: toProperties(element['#attributes'], path, rendering) };
  for (const [name, fallback] of Object.entries(definition?.variables ?? {})) {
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
    byKey[key] = toContent(children.slice(start), rendering);
  }
  variables.childrenByKey = byKey;
  return variables;
}

/** Data stays data, and the render arrays in it are rendered. A list stays a list, so a component can map over it. */
export function readVariable(value: unknown, path: string, key: string, rendering: Rendering): unknown {
  if (!isPhpArray(value)) return value;
  const inner = joinPath(path, key);
  if (Array.isArray(value)) return value.map((item, index) => readVariable(item, inner, String(index), rendering));
  const entries = orderedEntries(value);
  if (
    entries.some(([name]) => name[0] === '#') ||
    (entries.length > 0 && entries.every(([, item]) => isRenderArray(item)))
  ) {
    return markupContent(value, path, key, rendering);
  }
  return Object.fromEntries(entries.map(([name, item]) => [name, readVariable(item, inner, name, rendering)]));
}

export function propertiesOf(attributes: unknown, path: string, rendering: Rendering, tag?: string): Attributes {
  return attributes ? toProperties(readAttributes(attributes), path, rendering, tag) : {};
}
