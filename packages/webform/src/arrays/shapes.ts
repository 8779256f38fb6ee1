import { fromOrderedEntries, orderedEntries, plainText } from '@render-array/core';
import { toList, toMap, toText, type Properties } from '../support/read';
import type { Place } from './Scene';

// A key that is not a site builder's has a hyphen in it, which theirs cannot have.

export function withChildren(properties: Properties, children: Iterable<[string, unknown]>): Properties {
  return fromOrderedEntries([...orderedEntries(properties), ...children]);
}

export function numbered(name: string, arrays: Properties[]): [string, Properties][] {
  return arrays.map((array, index) => [`${name}-${index}`, array]);
}

export function container(className: string, children: Iterable<[string, unknown]>, attributes?: unknown): Properties {
  return withChildren({ '#type': 'container', '#attributes': withClass(attributes, className) }, children);
}

export function tag(name: string, children: Iterable<[string, unknown]>, attributes?: unknown): Properties {
  return withChildren({ '#type': 'html_tag', '#tag': name, '#attributes': attributes }, children);
}

export function withClass(attributes: unknown, ...names: (string | false)[]): Properties {
  const map = toMap(attributes);
  return { ...map, class: [...toList(map.class), ...names.filter(Boolean)] };
}

/** One more `<div>` for `#theme_wrappers`, which leaves the element's id where it is. */
export function divWrapper(className: string): Properties {
  return { container: { '#id': '', '#attributes': { class: [className] } } };
}

/** A setting's value as the end of a class name. */
export function modifier(value: unknown): string {
  return toText(value).replace(/[^a-z\d]+/gi, '-');
}

export function titleOf({ properties, element }: Pick<Place, 'properties' | 'element'>): string {
  return plainText(properties['#title']).trim() || element.key;
}

export function controlName([first, ...rest]: string[]): string {
  return `${first}${rest.map((key) => `[${key}]`).join('')}`;
}
