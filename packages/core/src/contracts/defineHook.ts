import type { DrupalElement } from '../array/DrupalElement';
import type { Attributes } from '../markup/tokens';
import type { ElementDefinition } from './defineElement';
import type { RenderContext } from './RenderContext';
import type { Content } from './Tree';

/** All that a theme hook means, apart from its component. */
export interface HookDefinition {
  /** Variables that are each read from the `#` property of their name, with these defaults. */
  variables?: Record<string, unknown>;
  /** Works the variables out, in place of `variables`. What comes from the array must pass through `context`. */
  prepare?(element: DrupalElement, context: HookContext): Record<string, unknown>;
  /** More suggestions for this element, of any spelling, in rising order of precedence. */
  suggestions?(element: DrupalElement): readonly string[];
  /** How its outermost tag behaves in a paragraph. */
  display?: 'block' | 'inline';
  /** With `prepare`: as a `#theme`, it gets the element's children as `children`. */
  hasChildren?: boolean;
  /** As a wrapper, it renders the element's children into its own variables. */
  placesChildren?: boolean;
  /** What it prints is one visitor's, so no cache may keep it. */
  isPersonal?: boolean;
  /** What it is in a form, and so which live state its variables get. */
  role?: HookRole;
}

/**
 * - `control`: `attributes` get the value, the change handler and the state.
 * - `item`: it wraps a control, and gets `errors`, `required` and `disabled`.
 * - `group`: as `item`, and `attributes` say when it is invalid.
 * - `details`: as `group`, and `attributes` open and close it.
 * - `form`: `attributes` get the submit handler.
 */
export type HookRole = 'control' | 'item' | 'group' | 'details' | 'form';

/**
 * What `prepare` makes variables with. Content reaches the component as a React node. A `key`, such as `#title`, says
 * where in the element the value is: diagnostics name it, and it keeps the content's state between renders.
 */
export interface HookContext extends RenderContext {
  /** Renders a string as filtered markup, or a render array. */
  markup(value: unknown, key: string): Content | undefined;
  /** Renders a string as plain text, or a render array. */
  text(value: unknown, key: string): Content | undefined;
  /** Renders the render arrays in a list or a map, and leaves the rest as data. */
  data(value: unknown, key: string): unknown;
  /** Renders these children of the element as one run, in which tags may span children. Default: all, by weight. */
  children(keys?: readonly string[]): Content | undefined;
  /**
   * Turns Drupal's attributes into safe props. Name the variable `attributes` or `…Attributes`. Give the `tag` if it is
   * `form`, `iframe` or `img`, whose names can hide a part of `document`.
   */
  attributes(attributes: unknown, tag?: string): Attributes;
  /** What the element is in its form, if it is in one. `hasControl` means that the form keeps its value. */
  readonly field: { definition: ElementDefinition | undefined; hasControl: boolean } | undefined;
  /** Whether the form around the element has a file control. */
  readonly isMultipart: boolean;
}

/** Describes a theme hook, for the `hooks` option. The built-in hooks are made the same way. */
export function defineHook(definition: HookDefinition): HookDefinition {
  return definition;
}
