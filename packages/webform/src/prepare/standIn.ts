import { choice } from '../kinds/choices';
import { rows } from '../kinds/rows';
import { opaque, text } from '../kinds/scalars';
import type { WebformElement } from '../model/Model';
import { omit, toFlag } from '../support/read';

/** Lets the visitor type the answer of an element that cannot be rendered, where that is of use or is required. */
export function standIn(element: WebformElement, lacksSet: boolean, isCheckedByDrupal: boolean): void {
  const { type, kind, properties, parts } = element;
  if (!kind || parts.length > 0 || /^webform_(computed_twig|likert)$/.test(type)) return;
  const isList = kind !== opaque && Array.isArray(kind.blank?.());
  const takesText = type === 'webform_autocomplete' || (type.endsWith('_other') && !isList);
  const isOneName = lacksSet && kind === choice && /^(select|radios)$/.test(type);
  const mayBeRequired =
    toFlag(properties['#required']) ||
    Object.keys(properties['#states'] ?? {}).some((state) => /required|optional/.test(state));
  // An application that takes the answers itself may do without one of a type that it has not defined.
  if (!takesText && !isOneName && !(mayBeRequired && (kind !== opaque || isCheckedByDrupal))) return;

  element.isStandIn = true;
  if (takesText || type.endsWith('_other') || type === 'entity_autocomplete') return;
  Object.assign(element, {
    type: 'textfield',
    kind: isList ? rows(text) : text,
    properties: { ...omit(properties, /^#options/), '#multiple': isList },
  });
}
