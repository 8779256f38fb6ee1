import type { Conditions, Watched } from '@render-array/core';
import type { WebformData, WebformValue } from './Kind';
import type { Field, Model, WebformElement } from './Model';

export type State = keyof Conditions<Target, Answers>;

/** The control that a condition looks at. */
export interface Target {
  field: Field;
  /** The rest of the control's name: `['radios']` for `pay[radios]`. */
  path: string[];
  /** Options that the selector leaves out with `:not()`. */
  except: string[];
  /** Whether it is a multiple select on the same page. There, a single value never matches it. On the server it does. */
  isLiveList: boolean;
}

/** A webform at one moment: what shows, what is required, and what would be stored. */
export interface Answers {
  model: Model;
  watch(target: Target): Watched;
  /** What an element's own conditions say about a state. Nothing if it has none for it. */
  state(element: WebformElement, state: State): boolean | undefined;
  /** Whether conditions show an element and all its containers. */
  isVisible(element: WebformElement): boolean;
  /** What a computed element comes to: as markup in which answers are escaped, and as the text that is stored. */
  computed(field: Field): Computed;
  value(field: Field): WebformValue | undefined;
  data(): WebformData;
}

export interface Computed {
  html: string;
  text: string;
}
