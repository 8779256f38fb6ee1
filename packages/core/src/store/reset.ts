import { publish, type FormMemory } from './FormMemory';

/** Puts the form back as its array has it. */
export function reset(memory: FormMemory): void {
  dropRebuilds(memory);
  for (const { controller } of [...memory.transfers.values()].flat()) controller.abort();
  for (const part of [memory.transfers, memory.typed, memory.errors, memory.conditions, memory.checks]) part.clear();
  for (const key of Object.keys(memory.givenErrors)) memory.dismissed.add(key);
  memory.hasSubmitted = false;
  memory.inputChange = { version: memory.inputChange.version + 1 };
  publish(memory);
}

/** Forgets what `#ajax` and `#submit` made of the array, and stops the calls that are running. */
export function dropRebuilds(memory: FormMemory): void {
  for (const { controller } of memory.calls.values()) controller.abort();
  memory.calls.clear();
  memory.build = undefined;
}
