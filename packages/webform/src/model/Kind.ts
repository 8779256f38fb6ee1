import type { Field, Model } from './Model';

/** One answer as Drupal stores it: a string, a list, or a map of parts. */
export type WebformValue = string | WebformValue[] | { [part: string]: WebformValue };

/** A submission's answers by element key. Pages and containers add no nesting. */
export type WebformData = Record<string, WebformValue>;

/** What a field's controls hold, nested as their names are: `drink[other]` is `{ other: … }`. */
export type Input = unknown;

/** Why an answer is refused: a message's code, and what goes into it. */
export interface Problem {
  code: 'required' | 'too_many' | 'invalid';
  count?: number;
}

/** How one family of elements turns what its controls hold into what Drupal stores, and back. */
export interface Kind {
  toInput(value: unknown, field: Field, model: Model): Input;
  /** Nothing where Drupal stores no key. */
  toValue(input: Input, field: Field, model: Model): WebformValue | undefined;
  /** The answer as plain text for a person, a line for each item. By default, the value itself. */
  describe?(value: WebformValue, field: Field, model: Model): string[];
  /** What its controls show, for conditions, where core reads them as one value. */
  toControls?(input: Input, field: Field, model: Model): Input;
  /** What is stored while a condition hides the field. By default, `''`. */
  blank?: () => WebformValue | undefined;
  /** Whether its own controls take several values, so that `#multiple` needs no rows. */
  ownsMultiple?: boolean;
  /** What Drupal's page refuses and its REST route lets through. */
  check?(value: WebformValue, field: Field, isRequired: boolean): Problem | undefined;
}
