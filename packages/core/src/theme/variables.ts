import type { DrupalElement } from '../array/DrupalElement';
import { isTrue, toText, type PhpMap } from '../array/php';
import type { Rendering } from '../contracts/Rendering';
import type { Attributes, Content } from '../contracts/Tree';
import { readAttributes } from '../markup/readAttributes';
import { toProperties } from '../markup/toProperties';
import { markupContent } from '../render/content';

/** Drupal's part of a built-in theme hook: it works out the variables, so that the component need not. */
export interface BuiltInHook {
  variables(element: DrupalElement, rendering: Rendering): PhpMap;
  display?: 'block' | 'inline';
  /** As a `#theme`, it prints the element's children. */
  hasChildren?: boolean;
  /** As a wrapper, it renders the element's children into its variables. */
  placesChildren?: boolean;
  /** Its `attributes` are those of a control. */
  isControl?: boolean;
}

export function attributesOf(element: DrupalElement, rendering: Rendering): Attributes {
  return toProperties(element['#attributes'], element['#path'], rendering);
}

export function propertiesOf(attributes: unknown, path: string, rendering: Rendering): Attributes {
  return attributes ? toProperties(readAttributes(attributes), path, rendering) : {};
}

export function markupOf(element: DrupalElement, property: string, rendering: Rendering): Content | undefined {
  return markupContent(element[property], element['#path'], property, rendering);
}

/** The title, the description and the place for an error, which every wrapper of a field has. */
export function fieldVariables(element: DrupalElement, rendering: Rendering, id = element['#id']) {
  const description = isTrue(element['#description']) ? markupOf(element, '#description', rendering) : undefined;
  return {
    title: markupOf(element, '#title', rendering),
    titleDisplay: toText(element['#title_display']) || 'before',
    required: isTrue(element['#required']),
    description,
    descriptionDisplay: toText(element['#description_display']) || 'after',
    descriptionAttributes: (description && id ? { id: `${id}--description` } : {}) as Attributes,
    errorAttributes: (element['#id'] ? { id: `${element['#id']}--error` } : {}) as Attributes,
  };
}

export function addClass(attributes: Attributes, className: string): Attributes {
  attributes.className = attributes.className ? `${attributes.className as string} ${className}` : className;
  return attributes;
}
