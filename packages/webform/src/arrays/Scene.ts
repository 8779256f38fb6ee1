import type { RenderContext } from '@render-array/core';
import type { Input } from '../model/Kind';
import type { Model, WebformElement } from '../model/Model';
import type { Properties } from '../support/read';
import type { Answers } from '../model/Answers';

/** Gives the value of a field that is on the page, by its key. */
export type Read = (key: string) => unknown;

/** All that the array of one page is built from. */
export interface Scene extends Pick<RenderContext, 't' | 'limits'> {
  model: Model;
  locale?: string;
  /** The key of the page that is shown. */
  page: string;
  /** The answers, given what the fields on this page hold. Without `read`, as they stood when it was opened. */
  answers(read?: Read): Answers;
  /** How many rows a field has, once the visitor has added or removed one. */
  rowCounts: ReadonlyMap<string, number>;
  actions: Actions;
}

/** What the controls on a page can do besides submitting it. */
export interface Actions {
  getInput(name: string): unknown;
  setInput(inputs: Record<string, unknown>): void;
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
