import { getPath } from '../array/paths';
import { toText } from '../array/php';
import type { Field } from '../contracts/Form';
import { descendants } from '../form/fields';
import { inputOf } from '../form/indexForm';
import { isSameInput, relatedPaths } from './fieldState';
import { publish } from './FormMemory';
import { currentInput, type FormStore } from './FormStore';
import { recheckErrors } from './recheckErrors';

/** What to put in controls, by name. `undefined` gives a control its default back. */
export type Changes = Iterable<readonly [name: string, input: unknown]>;

/** Boxes that tick each other could go on for ever. */
const MOST_ROUNDS = 20;

/** Changes controls and all that follows from them, and tells the fields concerned. Says whether anything changed. */
export function changeInput(store: FormStore, changes: Changes): boolean {
  const { memory, form } = store;
  const names = new Set<string>();
  const write = (name: string, input: unknown) => {
    const control = form.controls.get(name);
    const before = control ? currentInput(store, control) : memory.typed.get(name);
    if (input === undefined) memory.typed.delete(name);
    else memory.typed.set(name, input);
    if (isSameInput(before, input)) return;
    names.add(name);
    for (const { field, derive } of followersOf(store, name)) {
      const text = toText(currentInput(store, field.control!));
      const isUnedited = text === '' || text === derive(toText(before));
      if (isUnedited && !names.has(field.control!.name)) write(field.control!.name, derive(toText(input)));
    }
  };

  noteConditions(store);
  for (const [name, input] of changes) write(name, input);
  if (names.size === 0) return false;
  const paths = new Set(applyDrivenStates(store, write));
  memory.inputChange = { version: memory.inputChange.version + 1, names: [...names] };
  for (const name of names) {
    for (const path of memory.dependants.get(name) ?? []) paths.add(path);
    for (const field of form.controls.get(name)?.fields.slice(0, 1) ?? [])
      for (const path of relatedPaths(field)) paths.add(path);
    for (const { path } of form.controls.get(name)?.fields ?? []) paths.add(path);
  }
  recheckErrors(store, [...names]);
  publish(memory, paths);
  return true;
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

export function setOpen(store: FormStore, field: Field, isOpen: boolean): void {
  const { memory } = store;
  if (memory.open.get(field.path) === isOpen) return;
  memory.open.set(field.path, isOpen);
  publish(memory, [field.path, ...(memory.dependants.get(`#open:${field.path}`) ?? [])]);
}

/** Fills each empty field that follows another, as Drupal does once a page has loaded. */
export function startFollowers(store: FormStore): void {
  followersOf(store, '');
  for (const [name, followers] of store.cache.followers!) {
    const text = toText(currentInput(store, store.form.controls.get(name)!));
    for (const { field, derive } of followers) {
      const control = field.control!;
      if (!store.memory.typed.has(control.name) && control.initial === '')
        changeInput(store, [[control.name, derive(text)]]);
    }
  }
}

function partsOf(field: Field): Field[] {
  return field.children.flatMap((child) =>
    child.element['#input'] && child.definition?.control !== 'none' ? child : partsOf(child),
  );
}

function followersOf({ cache, form }: FormStore, name: string) {
  if (!cache.followers) {
    cache.followers = new Map();
    for (const field of form.fields.values()) {
      const follows =
        field.control && field.element['#takes_input'] ? field.definition?.follows?.(field.element) : undefined;
      const source = follows && form.fields.get(follows.source.join('.'))?.control?.name;
      if (source)
        cache.followers.set(source, [...(cache.followers.get(source) ?? []), { field, derive: follows.derive }]);
    }
  }
  return cache.followers.get(name) ?? [];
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
          paths.push(field.path, ...(memory.dependants.get(`#open:${field.path}`) ?? []));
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
