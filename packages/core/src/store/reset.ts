import type { Values } from '../contracts/FormState';
import { changesForValues } from './changeInput';
import { publish, type FormMemory } from './FormMemory';
import type { FormStore } from './FormStore';

/** Puts the form back to its defaults. `values` become those. */
export function reset(store: FormStore, values?: Readonly<Values>): void {
  const { memory, form } = store;
  const inputs = values && changesForValues(store, values);
  const defaultValues = values ? { ...form.options.defaultValues, ...values } : memory.build?.defaultValues;
  dropRebuilds(memory);
  stopWork(memory);
  if (defaultValues) memory.build = { defaultValues };
  for (const [name, input] of inputs ?? []) memory.baseline.set(name, input);
  for (const part of [memory.transfers, memory.typed, memory.touched, memory.errors, memory.conditions]) part.clear();
  for (const key of memory.givenErrors.keys()) memory.dismissed.add(key);
  memory.hasSubmitted = false;
  memory.lastValidation = undefined;
  forgetInput(memory);
}

/** Lets the array's values show again in these controls or in all, but for those edited after the mark `upTo`. */
export function discardEdits(memory: FormMemory, names?: Iterable<string>, upTo = Infinity): void {
  const chosen = names && new Set([...names].map(bareName));
  for (const name of [...memory.typed.keys(), ...memory.baseline.keys()]) {
    if ((chosen && !chosen.has(bareName(name))) || (memory.editedAt.get(name) ?? 0) > upTo) continue;
    memory.typed.delete(name);
    memory.baseline.delete(name);
  }
  forgetInput(memory);
}

/** Forgets what `#ajax` and `#submit` made of the array, and stops the calls that would add to it. */
export function dropRebuilds(memory: FormMemory): void {
  for (const { controller, target } of memory.calls) if (target !== undefined) controller.abort();
  memory.build = undefined;
}

/** Stops all that is under way. */
export function stopWork({ calls, transfers, submission, checks }: FormMemory): void {
  for (const { controller } of [...calls, ...[...transfers.values()].flat()]) controller.abort();
  submission?.abort();
  checks.clear();
}

/** A name without its brackets for a list, and without what tells one control of that name from another. */
function bareName(name: string): string {
  return name.replace(/(?:\[])?(?:#.*)?$/, '');
}

function forgetInput(memory: FormMemory): void {
  memory.memo.clear();
  memory.inputChange = { version: memory.inputChange.version + 1 };
  publish(memory);
}
