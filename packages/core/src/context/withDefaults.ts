import type { DrupalElement } from '../array/DrupalElement';
import { type PhpMap, isTrue, toText, isPhpArray, MANY_KEYS, largeMap } from '../array/php';
import type { RenderContext } from '../contracts/RenderContext';
import { readAttributes } from '../markup/readAttributes';
import { findDefinition } from './definitions';

/** A copy of the element with its type's defaults. A property that the element sets wins whole. */
export function withDefaults(source: PhpMap, path: string, context: RenderContext): DrupalElement {
  const type = source['#type'];
  const defaults = isTrue(source['#defaults_loaded']) ? undefined : findDefinition(source, context.options)?.defaults;
  const isLarge = !defaults?.['#input'] && Object.keys(source).length > MANY_KEYS;
  const element: PhpMap = Object.assign(isLarge ? largeMap() : {}, defaults, source);
  // A callback may add to a default list, such as `#theme_wrappers`, which every element of the type would then share.
  for (const name in defaults)
    if (typeof defaults[name] === 'object' && !(name in source)) element[name] = copyDefault(defaults[name]);
  if (type !== undefined && typeof type !== 'string') {
    if (type !== null) context.report(path, 'A type must be a string, such as "textfield".', '#type');
    element['#type'] = undefined;
  }
  if (element['#id'] !== undefined) element['#id'] = toText(element['#id']) || undefined;
  // The button of a GET form has an empty name, to stay out of the URL. A field cannot do without one.
  if (element['#name'] !== undefined)
    element['#name'] = toText(element['#name']) || (element['#is_button'] ? '' : undefined);
  element['#attributes'] = readAttributes(element['#attributes']);
  element['#path'] = path;
  return element as DrupalElement;
}

/** `copyArray` without its checks, which a definition does not need and every field would pay for. */
function copyDefault(value: unknown): unknown {
  if (!isPhpArray(value)) return value;
  if (Array.isArray(value)) return value.map(copyDefault);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copyDefault(inner)]));
}
