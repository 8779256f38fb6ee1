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
  /** Counts text that is made from answers towards the form's one budget for that. */
  spend(characters: number, path: string): void;
  value(field: Field): WebformValue | undefined;
  /** @throws RenderArrayError If computed elements are past their budget, since they would be stored blank. */
  data(): WebformData;
}

export interface Computed {
  html: string;
  text: string;
}
