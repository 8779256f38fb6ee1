import type { Control, Field } from './Form';
import type { ValueKey } from './FormState';

/**
 * A condition of `#states` as a function; the state follows whatever it reads. `read` gives a field's value. `readInput`
 * gives what a control holds, by its name, even after it has left the array.
 */
export type StateCondition = (read: (key: ValueKey) => unknown, readInput: (name: string) => unknown) => boolean;

/** How a condition looks at a form. */
export interface Reader {
  input(control: Control): unknown;
  value(key: ValueKey): unknown;
  inputByName(name: string): unknown;
  isOpen(field: Field): boolean;
}

export type Condition = (reader: Reader) => boolean;

export type StateName = 'visible' | 'disabled' | 'required' | 'readonly' | 'checked' | 'collapsed';

export type FieldStates = Partial<Record<StateName, Condition>>;
