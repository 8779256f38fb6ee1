import { getPath } from '../array/paths';
import { isPhpArray } from '../array/php';
import type { Field } from '../contracts/Form';
import { descendants } from '../form/fields';
import { withInput } from '../form/liveValues';
import { createReader } from '../states/createReader';
import { evaluateStates, type States } from '../states/evaluateStates';
import { currentErrors, errorOf } from './errors';
import { ANY_INPUT } from './FormMemory';
import { changedInput, currentInput, isOpen, type FormStore } from './FormStore';

/** How a field differs now from what its array says. */
export interface FieldState extends States {
  /** What its control holds, once that has changed. */
  input?: unknown;
  /** The message to print beside it. */
  error?: string;
  /** Its parts, where there are several. */
  messages?: readonly string[];
  invalid?: boolean;
  /** The id of the message that explains `invalid`. */
  errorId?: string;
  open?: boolean;
  /** Whether its `#ajax` call is running. */
  busy?: boolean;
  /** How much of that call has been sent, from 0 to 1, if that is known. */
  progress?: number;
  /** Whether the submission that this button began is under way. */
  pending?: boolean;
}

export const UNTOUCHED: FieldState = Object.freeze({});

/** A field's state. The same object is given until something in it changes, so a renderer can compare by identity. */
export function getFieldState(store: FormStore, field: Field): FieldState {
  const { memory, cache } = store;
  const cached = cache.states.get(field.path);
  if (cached?.version === memory.version) return cached.state;
  if (memory.version === 0 && !store.hasStates && cache.errors?.list.length === 0) return UNTOUCHED;
  const [next, last] = [readState(store, field), cached?.state ?? UNTOUCHED];
  const keys = Object.keys({ ...last, ...next }) as (keyof FieldState)[];
  const state = keys.every((key) => last[key] === next[key]) ? last : next;
  cache.states.set(field.path, { version: memory.version, state });
  return state;
}

/** A field's `#value`, as typed: not trimmed, and with the parts of a date apart. */
export function getFieldValue(store: FormStore, field: Field): unknown {
  const { memory, cache, context } = store;
  const cached = cache.fieldValues.get(field.path);
  const { version } = memory.inputChange;
  if (cached?.version === version) return cached.value;
  const [copy, formState] = withInput(field, (control) => currentInput(store, control), context);
  const hasOwnValue = field.element['#input'] && (field.definition?.value || field.control);
  const fresh = hasOwnValue ? copy.element['#value'] : getPath(formState.getValues(), field.element['#parents']);
  const value = cached && isSameInput(cached.value, fresh) ? cached.value : fresh;
  cache.fieldValues.set(field.path, { version, value });
  return value;
}

/** Evaluates a field's `#states`, and notes what they read, so that a change there reaches this field alone. */
export function statesOf(store: FormStore, field: Field): States {
  let outer: Field | undefined = store.hasStates ? field : undefined;
  while (outer && !outer.states) outer = outer.container;
  if (!outer) return UNTOUCHED;
  const { dependants } = store.memory;
  const note = (source: string) =>
    (dependants.get(source) ?? dependants.set(source, new Set()).get(source)!).add(field.path);
  const reader = createReader(
    store.form,
    store.context,
    (control) => (note(control.name), currentInput(store, control)),
    (group) => (note(`#open:${group.path}`), isOpen(store, group)),
    () => (note(ANY_INPUT), store.memory.memo),
  );
  return evaluateStates(field, reader);
}

/** The paths to tell when a field's value or error changes: the whole input that it is a part of, and those around it. */
export function relatedPaths(field: Field): string[] {
  const paths = [...descendants(field.owner ?? field)].map(({ path }) => path);
  for (let outer = field.parent; outer; outer = outer.parent) paths.push(outer.path);
  return paths;
}

export function isSameInput(a: unknown, b: unknown): boolean {
  if (a === b || !isPhpArray(a) || !isPhpArray(b))
    return a === b || (a instanceof Date && b instanceof Date && +a === +b);
  const [first, second] = [Object.entries(a), b as Record<string, unknown>];
  return first.length === Object.keys(b).length && first.every(([key, value]) => isSameInput(value, second[key]));
}

function readState(store: FormStore, field: Field): FieldState {
  const { memory, cache, idPrefix, start } = store;
  const { element, path, control } = field;
  const state: FieldState = { ...statesOf(store, field), input: control && changedInput(store, control) };
  if (cache.errorsVersion !== memory.version || !cache.errors) currentErrors(store);
  cache.errorsVersion = memory.version;
  const errors = cache.errors!;

  const error = errors.list.length > 0 ? errorOf(errors, field) : undefined;
  if (error) {
    state.invalid = true;
    // A widget that has no wrapper may print the message itself.
    const prints = error.shownBy ? error.shownBy === field : !element['#error_no_message'];
    if (prints) Object.assign(state, { error: error.message, messages: error.messages });
    state.errorId = error.shownBy && `${idPrefix}${error.shownBy.element['#id']}--error`;
  }
  if (field.definition?.isGroup) {
    // Once open for an error, it stays open while the error is put right.
    if (errors.groups.has(path)) start.open.set(path, true);
    state.open = memory.open.get(path) ?? start.open.get(path);
  }
  for (const call of memory.calls)
    if (call.path === path) Object.assign(state, { busy: true, progress: call.progress });
  if (memory.pressed === path && (memory.pending || memory.isActionPending)) state.pending = true;
  return state;
}
