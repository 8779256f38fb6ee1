import type { DrupalElement, FormElement } from '../array/DrupalElement';
import type { FormState } from './FormState';
import type { RenderContext } from './RenderContext';

/** All that a `#type` means. Every part is optional; `defaults['#input']` makes it a field. */
export interface ElementDefinition {
  /** Properties that an element of this type has unless it sets them. */
  defaults?: Readonly<Record<string, unknown>>;
  /**
   * Makes `#value` of what was posted, which may be anything a visitor sent. `input` is `null` when the form was
   * posted without this field, and `undefined` when the default is wanted. Return `undefined` for `#default_value`.
   */
  value?(element: FormElement, input: unknown, formState: FormState): unknown;
  /** The reverse of `value`: what a browser would post for a value. `null` is nothing. */
  input?(value: unknown, element: FormElement, context: RenderContext): unknown;
  /** Runs while the form is built, and may add children. An element's own `#process` replaces it. */
  process?(element: FormElement, formState: FormState, form: FormElement): DrupalElement | void;
  /** Checks `#value`, after the children and before `#element_validate`. May be async. */
  validate?(element: FormElement, formState: FormState, form: FormElement): void | PromiseLike<void>;
  /** Gives the value its final shape. `value` has the children's values in it, and may be invalid. */
  finalize?(value: unknown, element: FormElement, context: RenderContext): unknown;
  /** Runs just before theming. An element's own `#pre_render` replaces it. */
  preRender?(element: DrupalElement, context: RenderContext): DrupalElement | void;
  /** The control's `name`, where it does not follow from `#parents`. */
  name?(element: FormElement): string;
  /** Another field whose text this one follows until it is edited. */
  follows?(element: FormElement): Follower | undefined;
  /** How the native control behaves, where it does not simply hold text. `none` is an input with no control. */
  control?: 'button' | 'checkbox' | 'file' | 'none' | 'radio';
  /** `validate` speaks for the children too, so their own rules are not checked. */
  validatesChildren?: boolean;
  /** Other elements can name it in `#group`. */
  isGroup?: boolean;
  /** What it prints depends on the visitor, even when that is nothing, so the render cache never keeps it. */
  isPersonal?: boolean;
  /** It prints `#tag` around its content. */
  printsTag?: boolean;
}

/** How a field takes its text from another. */
export interface Follower {
  /** The other field's `#array_parents`. */
  source: string[];
  derive: (text: string) => string;
  /** Loads what `derive` still needs for this text. The field is then made again, and a submit waits for that. */
  prepare?: (text: string) => Promise<unknown> | undefined;
}

/** Describes an element type, for the `elements` option. The built-in types are made the same way. */
export function defineElement(definition: ElementDefinition): ElementDefinition {
  return definition;
}
