import type { DrupalElement } from '../array/DrupalElement';
import { isPhpArray, isTrue, own, toText, type PhpMap } from '../array/php';
import type { ElementDefinition } from '../contracts/defineElement';
import type { Options } from '../contracts/Options';
import type { RenderContext } from '../contracts/RenderContext';
import { builtInElements } from '../elements/builtInElements';
import { readAttributes } from '../markup/readAttributes';
import { layersOf, mergeOptions } from './mergeOptions';

export function findDefinition(type: unknown, options: Options): ElementDefinition | undefined {
  return typeof type === 'string' ? (own(options.elements, type) ?? own(builtInElements, type)) : undefined;
}

/** A type's definition, to extend it: `defineElement({ ...elementDefinition('textfield'), validate })`. */
export function elementDefinition(type: string, options: Options = {}): ElementDefinition | undefined {
  return findDefinition(type, mergeOptions(layersOf(options)));
}

/** A copy of the element with its type's defaults. A property that the element sets wins whole. */
export function withDefaults(source: PhpMap, path: string, context: RenderContext): DrupalElement {
  const type = source['#type'];
  const defaults = isTrue(source['#defaults_loaded']) ? undefined : findDefinition(type, context.options)?.defaults;
  const element: PhpMap = Object.assign({}, defaults, source);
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

export function reportUnknownType(element: DrupalElement, context: RenderContext): void {
  const type = element['#type']!;
  const known = Object.keys({ ...builtInElements, ...context.options.elements });
  context.spend('comparisons', known.length * 5);
  const distances = known.map((name) => distance(type.slice(0, 40).toLowerCase(), name));
  const nearest = known[distances.indexOf(Math.min(...distances))];
  const message = `Unknown type "${type}". The nearest is "${nearest}". To add a type, use the elements option.`;
  context.report(element['#path'], message, '#type');
}

/** The fewest edits that turn one word into the other. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let at = 0; at < from.length; at++) {
    const next = [at + 1];
    for (let index = 0; index < to.length; index++) {
      next.push(Math.min(next[index]! + 1, row[index + 1]! + 1, row[index]! + (from[at] === to[index] ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length]!;
}
