import type { Control, Field } from './Form';
import type { ValueKey } from './FormState';

/**
 * A condition of `#states` as a function; the state follows whatever it reads. `read` gives a field's value. `readInput`
 * gives what a control holds, by its name, even after it has left the array. `memo` gives a map in which conditions can
 * share work until any input changes; a condition that asks for it runs again after every edit.
 */
export type StateCondition = (
  read: (key: ValueKey) => unknown,
  readInput: (name: string) => unknown,
  memo: () => Map<object, unknown>,
) => boolean;

/** What the controls that a selector finds show, for a trigger to judge. */
export interface Watched {
  /** The text, or the keys chosen in a multiple select. Of boxes, the first ticked one's value, or else `null`. */
  value: string | readonly string[] | null;
  checked: boolean;
  /** Whether it is a `details` that is open. */
  open?: boolean;
  /** Whether they are checkboxes or radios, for which `value: true` means ticked. */
  isBox?: boolean;
  /** Whether `value: 'a'` holds for a list with `a` in it. In a browser it does not. */
  matchesAny?: boolean;
}

/**
 * A trigger of `#states`, such as `checked` or `less`. From the value that it is given in the array, it makes a test.
 * A test that gives `undefined` holds neither as it is nor negated. `form` is the same object for all triggers of one
 * form. Throw to refuse the value with a diagnostic.
 */
export type StateTrigger = (reference: unknown, form: object) => (watched: Watched) => boolean | undefined;

/** How a condition looks at a form. */
export interface Reader {
  input(control: Control): unknown;
  value(key: ValueKey): unknown;
  inputByName(name: string): unknown;
  isOpen(field: Field): boolean;
  memo(): Map<object, unknown>;
}

export type Condition = (reader: Reader) => boolean;

export type StateName = 'visible' | 'disabled' | 'required' | 'readonly' | 'checked' | 'collapsed';

export type FieldStates = Partial<Record<StateName, Condition>>;
