import type { DrupalElement } from '../array/DrupalElement';
import { toList } from '../array/lists';
import { isPhpArray, isPromise, isTrue, own, toText } from '../array/php';
import type { Options } from '../contracts/Options';
import type { RenderContext } from '../contracts/RenderContext';
import { readAttributes } from '../markup/readAttributes';

export type Resolved = (...args: unknown[]) => unknown;

const NONE: readonly Resolved[] = [];

/** `name`, `Class::method` or `::method`. A PHP callable may also be a pair of a class or object and a method. */
export function callbackName(reference: unknown): string {
  return Array.isArray(reference) ? reference.map(toText).join('::') : toText(reference);
}

/** A function as it is, or the registered one of that name. A method may be registered by its own name alone. */
export function findCallback(reference: unknown, { callbacks }: Options): Resolved | undefined {
  if (typeof reference === 'function') return reference as Resolved;
  const name = callbackName(reference);
  const found = own(callbacks, name) ?? own(callbacks, name.slice(name.lastIndexOf(':') + 1));
  return typeof found === 'function' ? (found as Resolved) : undefined;
}

/** The callbacks that a property lists. The type's own stands in for a missing list, and for PHP that is skipped. */
export function callbacksOf(
  element: DrupalElement,
  property: string,
  context: RenderContext,
  ofType?: unknown,
): readonly Resolved[] {
  const standard = ofType ? [ofType as Resolved] : NONE;
  if (element[property] === undefined || element[property] === null) return standard;
  return listedCallbacks(element, property, context, standard);
}

function listedCallbacks(
  element: DrupalElement,
  property: string,
  context: RenderContext,
  standard: readonly Resolved[],
) {
  const references = toList(element[property]);
  const found = references.flatMap((reference) => resolveCallback(reference, element, property, context) ?? []);
  return found.length === references.length ? found : [...new Set([...standard, ...found])];
}

export function resolveCallback(
  reference: unknown,
  element: DrupalElement,
  property: string,
  context: RenderContext,
): Resolved | undefined {
  const callback = findCallback(reference, context.options);
  // An array that Drupal has built is full of its own callbacks, and they have done their work.
  if (!callback && !isTrue(element['#defaults_loaded'])) {
    const message = `The callback "${callbackName(reference)}" is skipped. To run it, add it to the callbacks option.`;
    context.report(element['#path'], message, property);
  }
  return callback;
}

/** Runs a callback that changes the element or returns another, and gives the element to go on with. */
export function alter<T extends DrupalElement>(element: T, callback: Resolved, ...args: unknown[]): T {
  const result = callback(element, ...args);
  if (result === undefined || result === element) return element;
  if (isPromise(result)) throw new Error('a callback returned a promise. Use #lazy_builder for async work.');
  if (!isPhpArray(result)) throw new Error('a callback must return an element, or nothing.');
  const attributes = readAttributes(result['#attributes']);
  return { ...result, '#attributes': attributes, '#path': element['#path'] } as T;
}
