import { toFlag } from '../support/read';
import type { Field, WebformElement } from './Model';

/** These elements and all below them, in the order of the form. */
export function descendants(elements: WebformElement[]): WebformElement[] {
  return elements.flatMap((element) => [element, ...descendants(element.children)]);
}

export function isField(element: WebformElement): element is Field {
  return element.kind !== undefined;
}

/** An element, then its containers from the inside out. */
export function lineage(element: WebformElement): WebformElement[] {
  return element.parent ? [element, ...lineage(element.parent)] : [element];
}

/** Whether the browser holds a field's control while it shows an element. If not, Drupal's server reads the field. */
export function isBeside(field: Field, element: WebformElement): boolean {
  const { page } = element;
  return field.access && page !== element && (!field.page || field.page === page);
}

/** Whether `#disabled` is set on an element or on one of its containers. */
export function isDisabled(element: WebformElement): boolean {
  return lineage(element).some(({ properties }) => toFlag(properties['#disabled']));
}
