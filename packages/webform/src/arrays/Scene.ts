import type { RenderContext } from '@render-array/core';
import type { Answers } from '../model/Answers';
import type { Input } from '../model/Kind';
import type { Field, Model, WebformElement } from '../model/Model';
import type { Properties } from '../support/read';

/** Gives the value of a field that is on the page, by its key. */
export type Read = (key: string) => unknown;

/** All that the array of one page is built from. */
export interface Scene extends Pick<RenderContext, 't' | 'limits'> {
  model: Model;
  locale?: string;
  /** The key of the page that is shown. */
  page: string;
  /**
   * The answers, given what the fields on this page hold. Without `read`, as they stood when it was opened.
   * Calls with the same `moment` share their work.
   */
  answers(read?: Read, moment?: object): Answers;
  /** What a field's controls hold before the visitor touches them. */
  startingInput(field: Field): Input;
  /** How many rows a field has, once the visitor has added or removed one. */
  rowCounts: ReadonlyMap<string, number>;
  actions: Actions;
}

/** What the controls on a page can do besides submitting it. */
export interface Actions {
  moveInput(moves: Record<string, string | undefined>): void;
  /** Hears the page once core has built it, when its controls have their names. */
  onBuilt(page: string, form: Properties): void;
  /** `then` runs once the rows are on the page. */
  setRowCount(name: string, count: number, then: () => void): void;
  goTo(page: string): void;
  goBack(): void;
  reset(): void;
  saveDraft?: () => void;
}

/** One element where it stands in a form: a part of a composite stands once in each row. */
export interface Place {
  element: WebformElement;
  /** Its properties, with the tokens replaced. */
  properties: Properties;
  /** The keys in its controls' names. */
  parents: string[];
  /** What its controls hold at first. */
  input: Input;
  scene: Scene;
  buildChildren(elements: WebformElement[]): [string, Properties][];
  buildPart(part: WebformElement, parents: string[], input: Input): Properties;
}

/** Makes the render array of one type of element. */
export type Builder = (place: Place) => Properties;
