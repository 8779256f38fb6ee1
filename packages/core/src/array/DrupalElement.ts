/** HTML attributes as Drupal writes them: by their HTML names, with `class` as a list. */
export interface DrupalAttributes {
  class: string[];
  [name: string]: unknown;
}

/** An element as callbacks see it: a private copy of the array's, with its type's defaults. Change it freely. */
export interface DrupalElement {
  '#attributes': DrupalAttributes;
  /** The keys that lead to the element, joined by dots. */
  '#path': string;
  '#type'?: string;
  '#id'?: string;
  '#name'?: string;
  '#parents'?: string[];
  '#array_parents'?: string[];
  [key: string]: unknown;
}

/** An element of a form that is being built. */
export interface FormElement extends DrupalElement {
  '#id': string;
  '#parents': string[];
  '#array_parents': string[];
}
