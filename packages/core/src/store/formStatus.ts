import type { Control, Field } from '../contracts/Form';
import type { Values } from '../contracts/FormState';
import { descendants } from '../form/fields';
import { currentErrors } from './errors';
import { isSameInput } from './fieldState';
import type { Errors } from './FormMemory';
import { currentInput, type FormStore } from './FormStore';
import { getValues } from './values';

/** A form at one moment. */
export interface FormStatus<FormValues = Values> {
  /** The values as a submission would give them, unvalidated. */
  values: FormValues;
  errors: Errors;
  /** Whether a submission is under way. */
  pending: boolean;
  /** Whether any field differs from its default. */
  dirty: boolean;
  /** Whether the visitor has left any field. */
  touched: boolean;
}

/** The form's status. It is `last` if nothing in that has changed. */
export function getFormStatus(store: FormStore, last?: FormStatus): FormStatus {
  const { memory, form } = store;
  const next: FormStatus = {
    values: getValues(store),
    errors: currentErrors(store).byKey,
    pending: memory.pending || memory.isActionPending,
    dirty: [...memory.typed.keys()].some((name) => isChanged(store, form.controls.get(name))),
    touched: memory.touched.size > 0,
  };
  // Each build of the array makes these anew. A watcher that renders the form would otherwise never come to rest.
  for (const name of ['values', 'errors'] as const)
    if (last && isSameInput(last[name], next[name])) Object.assign(next, { [name]: last[name] });
  return last && Object.entries(next).every(([name, value]) => last[name as keyof FormStatus] === value) ? last : next;
}

export function isDirty(store: FormStore, field: Field): boolean {
  return [...descendants(field)].some(({ control }) => isChanged(store, control));
}

export function isTouched({ memory }: FormStore, field: Field): boolean {
  return [...descendants(field)].some(({ control }) => control && memory.touched.has(control.name));
}

function isChanged(store: FormStore, control: Control | undefined): boolean {
  const { memory, start } = store;
  if (!control || !memory.typed.has(control.name)) return false;
  const [defaults] = [memory.baseline, start.inputs].filter((inputs) => inputs.has(control.name));
  return !isSameInput(currentInput(store, control), defaults ? defaults.get(control.name) : control.initial);
}
