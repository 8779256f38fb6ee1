import { copyArray } from '../array/copyArray';
import { getPath } from '../array/paths';
import { isPhpArray, toText } from '../array/php';
import { findCallback } from '../context/callbacks';
import type { Field } from '../contracts/Form';
import type { Values } from '../contracts/FormState';
import type { InputCallback } from '../contracts/LiveCallbacks';
import { descendants } from '../form/fields';
import { inputOf } from '../form/indexForm';
import { isSameInput, relatedPaths } from './fieldState';
import { followersOf } from './followers';
import { dependantsOf, publish } from './FormMemory';
import { inputByName, type FormStore } from './FormStore';

/** What to put in controls, by name. `undefined` gives a control its default back. */
export type Changes = Iterable<readonly [name: string, input: unknown]>;

/** Marks changes as the visitor's, so that `#on_input` hears of them. */
export interface Edit {
  isDeleting?: boolean;
  /** The text is there already, and `#on_input` has not seen it. */
  endsComposition?: boolean;
}

/** Boxes that tick each other could go on for ever. */
const MOST_ROUNDS = 20;

/** Changes controls and all that follows from them, and tells the fields concerned. Gives the names that changed. */
export function changeInput(store: FormStore, changes: Changes, edit?: Edit): string[] {
  const { memory, form, context } = store;
  const before = new Map<string, unknown>();
  const getInput = (name: string) => inputByName(store, name);
  const write = (name: string, input: unknown) => {
    const previous = getInput(name);
    if (!before.has(name)) before.set(name, previous);
    if (input === undefined) memory.typed.delete(name);
    else memory.typed.set(name, input);
    if (isSameInput(previous, getInput(name))) return;
    memory.memo.clear();
    for (const follower of followersOf(store).get(name) ?? []) {
      const text = toText(getInput(follower.name));
      const isUnedited = text === '' || text === follower.derive(toText(previous));
      if (isUnedited && !before.has(follower.name)) write(follower.name, follower.derive(toText(getInput(name))));
    }
  };
  const hasChanged = (name: string) => !isSameInput(before.get(name), getInput(name));

  const given = [...changes];
  // A widget's value may be anything. One that is past a limit is refused before anything is changed.
  for (const [, input] of given) if (isPhpArray(input)) copyArray(input, context.limits);
  noteConditions(store);
  for (const [name, input] of given) write(name, input);
  const edited = edit ? given.filter(([name]) => edit.endsComposition || hasChanged(name)) : [];
  for (const [name, input] of edited) {
    const change = { name, input, previous: before.get(name), isDeleting: !!edit?.isDeleting };
    for (let outer = form.controls.get(name)?.fields[0]; outer; outer = outer.parent) {
      const reference = outer.element['#on_input'];
      const callback = reference ? (findCallback(reference, context.options) as InputCallback | undefined) : undefined;
      for (const [other, next] of Object.entries(callback?.(change, getInput) ?? {})) write(other, next);
    }
  }
  if (![...before.keys()].some(hasChanged)) return [];

  const paths = new Set(applyDrivenStates(store, write));
  const names = [...before.keys()].filter(hasChanged);
  memory.inputChange = { version: memory.inputChange.version + 1, names };
  for (const path of dependantsOf(memory, names)) paths.add(path);
  for (const name of names) {
    memory.editedAt.set(name, memory.inputChange.version);
    const fields = form.controls.get(name)?.fields ?? [];
    for (const path of fields[0] ? relatedPaths(fields[0]) : []) paths.add(path);
    for (const { path } of fields) paths.add(path);
  }
  publish(memory, paths);
  return names;
}

/** Changes controls without making the form dirty. */
export function changeBaseline(store: FormStore, changes: Iterable<readonly [string, unknown]>): void {
  const given = [...changes];
  changeInput(store, given);
  for (const [name, input] of given) store.memory.baseline.set(name, input);
}

/** The changes that give a field this value. */
export function changesFor(store: FormStore, field: Field, value: unknown, changes = new Map<string, unknown>()) {
  const input = field.element['#input'] ? inputOf(field, value, store.context) : value;
  if (field.control) {
    // Radios share a control, and the one that is chosen speaks for all.
    changes.set(field.control.name, changes.get(field.control.name) ?? input);
    return changes;
  }
  const parents = field.element['#parents'];
  for (const part of partsOf(field)) {
    const own = part.element['#parents'];
    if (parents.every((key, index) => own[index] === key))
      changesFor(store, part, getPath(input, own.slice(parents.length)), changes);
  }
  return changes;
}

/** The changes that give the form these values. A field that they do not name is left alone. */
export function changesForValues(store: FormStore, values: Readonly<Values>, held?: Values): Map<string, unknown> {
  const changes = new Map<string, unknown>();
  const visit = (field: Field) => {
    const parents = field.element['#parents'];
    const isWhole = field.control ?? (field.element['#input'] && field.definition?.value && field.owner);
    const value = isWhole && getPath(values, parents);
    if (!isWhole) field.children.forEach(visit);
    else if (value !== undefined && !(held && isSameInput(value, getPath(held, parents))))
      changesFor(store, field, value, changes);
  };
  visit(store.form.root);
  return changes;
}

function partsOf(field: Field): Field[] {
  return field.children.flatMap((child) =>
    child.element['#input'] && child.definition?.control !== 'none' ? child : partsOf(child),
  );
}

function noteConditions({ driven, memory: { conditions }, reader }: FormStore): void {
  for (const { states, path } of driven) {
    for (const name of ['checked', 'collapsed'] as const) {
      if (states?.[name] && !conditions.has(name + path)) conditions.set(name + path, states[name](reader));
    }
  }
}

/** Acts on each `checked` and `collapsed` condition that has changed. Gives the paths of the groups it opened or closed. */
function applyDrivenStates(
  { driven, memory, reader }: FormStore,
  write: (name: string, input: unknown) => void,
): string[] {
  const paths: string[] = [];
  for (let round = 0, hasActed = true; hasActed && round < MOST_ROUNDS; round++) {
    hasActed = false;
    for (const field of driven) {
      for (const name of ['checked', 'collapsed'] as const) {
        const holds = field.states?.[name]?.(reader);
        if (holds === undefined || holds === memory.conditions.get(name + field.path)) continue;
        memory.conditions.set(name + field.path, holds);
        hasActed = true;
        if (name === 'collapsed') {
          memory.open.set(field.path, !holds);
          memory.memo.clear();
          paths.push(field.path, ...dependantsOf(memory, [`#open:${field.path}`]));
        } else {
          for (const { control, element, definition } of descendants(field)) {
            const value = toText(element['#return_value']);
            const isBox = definition?.control === 'checkbox' || definition?.control === 'radio';
            if (control && isBox && (holds || reader.input(control) === value))
              write(control.name, holds ? value : null);
          }
        }
      }
    }
  }
  return paths;
}
