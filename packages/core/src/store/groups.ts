import type { Field } from '../contracts/Form';
import { dependantsOf, publish } from './FormMemory';
import type { FormStore } from './FormStore';

export function setOpen({ memory }: FormStore, field: Field, isOpen: boolean): void {
  if (memory.open.get(field.path) === isOpen) return;
  memory.open.set(field.path, isOpen);
  memory.memo.clear();
  publish(memory, [field.path, ...dependantsOf(memory, [`#open:${field.path}`])]);
}

/** Opens every `details` and tab that a field is in. The caller publishes. */
export function openAround({ memory }: FormStore, field: Field | undefined): void {
  for (let outer = field; outer; outer = outer.container) {
    if (!outer.definition?.isGroup) continue;
    memory.open.set(outer.path, true);
    memory.revealed.delete(outer.path);
    memory.revealed.add(outer.path);
  }
  memory.memo.clear();
}
