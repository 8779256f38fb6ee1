import { getPath } from '../array/paths';
import { isScalar, toText } from '../array/php';
import { createContext } from '../context/createContext';
import type { Control, Field, Form } from '../contracts/Form';
import type { Values } from '../contracts/FormState';
import type { RenderContext } from '../contracts/RenderContext';
import type { Reader } from '../contracts/States';
import { inputOf } from '../form/indexForm';
import { createReader } from '../states/createReader';
import type { ErrorIndex } from './errors';
import type { FieldState } from './fieldState';
import type { FollowingControl } from './followers';
import type { FormMemory } from './FormMemory';
import type { SchemaVerdict } from './schema';

/** One build of a form, joined to its memory. The functions in this folder read and change it. */
export interface FormStore {
  readonly form: Form;
  readonly memory: FormMemory;
  readonly context: RenderContext;
  readonly idPrefix: string;
  readonly reader: Reader;
  readonly hasStates: boolean;
  /** Fields with a `checked` or `collapsed` state. */
  readonly driven: readonly Field[];
  /** What those states make of the form before anything is touched: input by name, and open `details` by path. */
  readonly start: { inputs: Map<string, unknown>; open: Map<string, boolean> };
  readonly cache: {
    states: Map<string, { version: number; state: FieldState }>;
    fieldValues: Map<string, { version: number; value: unknown }>;
    values?: { version: number; values: Values };
    errors?: ErrorIndex;
    errorsVersion?: number;
    schema?: { version: number; schema: object; verdict: SchemaVerdict | Promise<SchemaVerdict> };
    followers?: Map<string, FollowingControl[]>;
  };
}

export function createFormStore(form: Form, memory: FormMemory, idPrefix = ''): FormStore {
  const context = createContext(form.options);
  const withStates = [...form.fields.values()].filter((field) => field.states);
  const store: FormStore = {
    form,
    memory,
    context,
    idPrefix,
    reader: createReader(
      form,
      context,
      (control) => currentInput(store, control),
      (field) => isOpen(store, field),
      () => memory.memo,
    ),
    hasStates: withStates.length > 0,
    driven: withStates.filter(({ states }) => states?.checked || states?.collapsed),
    start: { inputs: new Map(), open: new Map() },
    cache: { states: new Map(), fieldValues: new Map() },
  };
  applyStartingStates(store);
  return store;
}

export function currentInput(store: FormStore, control: Control): unknown {
  const input = changedInput(store, control);
  return input === undefined ? control.initial : input;
}

/** What a control holds, unless that is still what the array gave it. */
export function changedInput({ memory, start, context }: FormStore, control: Control): unknown {
  const typed = (memory.typed.has(control.name) ? memory.typed : memory.baseline).get(control.name);
  if (typed === undefined) return start.inputs.get(control.name);
  const [field] = control.fields;
  // A rebuild may have taken the chosen option away.
  if (field?.definition?.control === 'radio' && typed !== null) {
    return control.fields.some(({ element }) => toText(element['#return_value']) === typed) ? typed : undefined;
  }
  if (field?.element['#options'] === undefined || !field.definition?.input || typed === null) return typed;
  const kept = inputOf(field, typed, context);
  if (isScalar(typed)) return kept === typed ? typed : undefined;
  return Array.isArray(kept) && Array.isArray(typed) && kept.length === typed.length ? typed : kept;
}

/** What a control holds, by its name. One that has left the array still has what was typed in it. */
export function inputByName(store: FormStore, name: string): unknown {
  const control = store.form.controls.get(name);
  const { typed, baseline } = store.memory;
  return control ? currentInput(store, control) : (typed.has(name) ? typed : baseline).get(name);
}

export function isOpen({ memory, start }: FormStore, field: Field): boolean {
  return memory.open.get(field.path) ?? start.open.get(field.path) ?? Boolean(field.element['#attributes'].open);
}

function applyStartingStates({ driven, start, reader, form, memory }: FormStore): void {
  // A second pass lets a box follow one that comes after it.
  for (const { states, control, element, path } of [...driven, ...driven]) {
    memory.memo.clear();
    if (states?.collapsed) start.open.set(path, !states.collapsed(reader));
    const wasAnswered = getPath(form.options.defaultValues, element['#parents']) !== undefined;
    if (!states?.checked || !control || wasAnswered) continue;
    if (states.checked(reader)) start.inputs.set(control.name, toText(element['#return_value']));
    else if (control.fields.length === 1) start.inputs.set(control.name, null);
  }
  memory.memo.clear();
}
