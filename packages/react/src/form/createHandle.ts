import type { ValueKey, Values } from '@render-array/core';
import {
  changesFor,
  currentErrors,
  currentInput,
  getPath,
  getValues,
  SERVER,
  showErrors,
  toKeys,
  type Changes,
  type Errors,
  type FormStore,
} from '@render-array/core/internal';

/** Reads and drives a form from outside its fields. It stays the same object while the form is mounted. */
export interface FormHandle {
  /** The values as a submission would give them, unvalidated. */
  getValues(): Values;
  getValue(key: ValueKey): unknown;
  /** A value as a `#states` function reads it: like `getValue`, but with what is in a control that `#states` disables. */
  read(key: ValueKey): unknown;
  /** Takes a value in any shape that `#default_value` takes. */
  setValue(key: ValueKey, value: unknown): void;
  /** What a control holds, by its name. One that has left the array still has what was typed in it. */
  getInput(name: string): unknown;
  /** Sets controls by name, at once, whether or not the array has them now. `undefined` gives one its default back. */
  setInput(inputs: Readonly<Record<string, unknown>>): void;
  getErrors(): Errors;
  /** Shows errors as if `onSubmit` had returned them. */
  setErrors(errors: Errors): void;
  /** Submits as a press of the button at this path would, or else of the first. */
  submit(trigger?: string): void;
  reset(): void;
}

interface Actions {
  edit(changes: Changes): void;
  submit(trigger?: string): void;
  reset(): void;
}

export function createHandle(latest: { readonly current: FormStore }, { edit, submit, reset }: Actions): FormHandle {
  return {
    getValues: () => getValues(latest.current),
    getValue: (key) => getPath(getValues(latest.current), toKeys(key)),
    read: (key) => latest.current.reader.value(key),
    setValue(key, value) {
      const field = latest.current.form.byKey.get(toKeys(key).join(']['));
      if (!field) throw new Error(`The form has no field "${toKeys(key).join('][')}". Use its #parents as the key.`);
      const fields = field.control?.fields ?? [field];
      edit(
        fields.reduce((changes, one) => changesFor(latest.current, one, value, changes), new Map<string, unknown>()),
      );
    },
    getInput: (name) =>
      currentInput(latest.current, latest.current.form.controls.get(name) ?? { name, fields: [], initial: undefined }),
    setInput: (inputs) => edit(Object.entries(inputs)),
    getErrors: () => currentErrors(latest.current).byKey,
    setErrors(errors) {
      latest.current.memory.hasSubmitted = true;
      showErrors(
        latest.current,
        new Map(Object.entries(errors).map(([key, message]) => [key, { code: SERVER, message }])),
      );
    },
    submit,
    reset,
  };
}
