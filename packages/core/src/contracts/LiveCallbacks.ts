import type { FormElement } from '../array/DrupalElement';

/** A change to one control. An input is what a browser would post for it, and `null` is nothing. */
export interface InputChange {
  name: string;
  input: unknown;
  previous: unknown;
  /** Whether the visitor is deleting text. A mask that put its punctuation back would trap the caret. */
  isDeleting: boolean;
}

/**
 * An element's `#on_input`. It hears each edit of a control in the element, native or not, and returns what to put in
 * controls in the same step, by name. It may rewrite the edited one.
 */
export type InputCallback = (
  change: InputChange,
  getInput: (name: string) => unknown,
) => Readonly<Record<string, unknown>> | undefined | void;

/** A button's `#on_press`. It runs in place of a submit, whatever component prints the button. */
export type PressCallback = (press: { element: FormElement; button: HTMLElement | undefined }) => void;
