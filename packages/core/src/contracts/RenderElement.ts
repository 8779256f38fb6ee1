import type { DrupalElement, FormElement } from '../array/DrupalElement';
import type { ElementTypes } from './ElementTypes';
import type { FormState } from './FormState';
import type { InputCallback } from './LiveCallbacks';
import type { RenderContext } from './RenderContext';
import type { StatesProperty } from './StatesProperty';
import type { AjaxCallback } from './Submitted';

/** Any render array: one that was written against `RenderElement`, parsed, or fetched. */
export type RenderArrayInput = RenderElement | object;

/** A render array that is checked by its `#type`. Use it with `satisfies`. */
export type RenderElement =
  | {
      [Type in keyof ElementTypes]: { '#type': Type } & CommonProperties & ElementTypes[Type] & Children;
    }[keyof ElementTypes]
  | ({ '#type'?: undefined; '#theme'?: undefined } & CommonProperties & Children)
  // A hook's variables can have any names.
  | ({ '#type'?: undefined; '#theme': string | readonly string[]; [variable: `#${string}`]: unknown } & Children);

type Characters<Text extends string> = Text extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;
// TypeScript cannot say "every key but those that start with #".
type KeyStart = Characters<'abcdefghijklm'> | Characters<'nopqrstuvwxyz'> | Characters<'0123456789_'>;
type ChildMap = { [key in `${KeyStart | Uppercase<KeyStart>}${string}`]?: RenderElement | null };
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- An interface lets the type refer to itself.
interface Children extends ChildMap {}

export type Flag = boolean | 0 | 1 | '0' | '1';
export type Markup = string | number | RenderElement;
export type AttributeMap = Readonly<Record<string, unknown>> | string;
/** A function, or the name under which one is registered. */
export type Callable<Signature> = Signature | string | readonly [string, string];

/** The properties that every element may have. Add your own by declaration merging. */
export interface CommonProperties {
  '#access'?: Flag;
  '#access_callback'?: Callable<(element: DrupalElement) => boolean>;
  '#after_build'?: readonly Callable<(element: FormElement, formState: FormState) => DrupalElement | void>[];
  '#allowed_tags'?: readonly string[];
  '#attached'?: Readonly<Record<string, unknown>>;
  '#attributes'?: AttributeMap;
  '#cache'?: {
    keys?: readonly string[];
    contexts?: readonly string[];
    tags?: readonly string[];
    'max-age'?: number;
    bin?: string;
  };
  '#cache_properties'?: readonly string[];
  '#children'?: Markup;
  '#create_placeholder'?: Flag;
  '#disabled'?: Flag;
  '#element_validate'?: readonly Callable<(element: FormElement, formState: FormState, form: FormElement) => unknown>[];
  '#group'?: string;
  '#id'?: string;
  '#on_input'?: Callable<InputCallback>;
  '#key_order'?: readonly string[];
  '#lazy_builder'?: readonly [Callable<(...args: never[]) => unknown>, readonly (string | number | boolean | null)[]];
  '#markup'?: Markup;
  '#parents'?: readonly (string | number)[];
  '#plain_text'?: string | number;
  '#post_render'?: readonly Callable<(content: never, element: DrupalElement) => unknown>[];
  '#pre_render'?: readonly Callable<(element: DrupalElement, context: RenderContext) => DrupalElement | void>[];
  '#prefix'?: Markup;
  '#printed'?: Flag;
  '#process'?: readonly Callable<
    (element: FormElement, formState: FormState, form: FormElement) => DrupalElement | void
  >[];
  '#sorted'?: Flag;
  '#states'?: StatesProperty;
  '#suffix'?: Markup;
  '#theme'?: string | readonly string[] | false;
  '#theme_wrappers'?: readonly (string | object)[] | Readonly<Record<string, unknown>>;
  '#tree'?: Flag;
  '#weight'?: number | string;
  '#wrapper_attributes'?: AttributeMap;
}

export interface AjaxSettings {
  callback?: Callable<AjaxCallback>;
  /** The `id` around the element that the reply replaces. Without it, the reply replaces the form. */
  wrapper?: string;
  event?: string;
  progress?: { type?: string; message?: string | null } | 'none';
}
