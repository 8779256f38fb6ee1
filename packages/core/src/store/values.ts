import { isDenied } from '../array/children';
import { getPath, setPath } from '../array/paths';
import type { Control, Field } from '../contracts/Form';
import type { Values } from '../contracts/FormState';
import { hasValue } from '../form/buildInput';
import { descendants } from '../form/fields';
import { controlEntries, liveValues } from '../form/liveValues';
import type { Entry } from '../form/entries';
import { statesOf } from './fieldState';
import { dependantsOf } from './FormMemory';
import { currentInput, type FormStore } from './FormStore';

/** The form's values as a submission would give them, unvalidated. After one edit, only that field is read again. */
export function getValues(store: FormStore): Values {
  const { cache, memory, form, context } = store;
  const { version, names } = memory.inputChange;
  if (cache.values?.version === version) return cache.values.values;
  const read = (field: Field) => liveValues(field, (control) => postedInput(store, control), context);

  let values: Values;
  if (names && cache.values?.version === version - 1) {
    values = { ...cache.values.values };
    for (const owner of affectedOwners(store, names)) {
      const fresh = read(owner);
      const outermost = [...descendants(owner)]
        .filter(({ element, definition }) => hasValue(element, definition))
        .reverse();
      for (const { element } of outermost)
        setPath(values, element['#parents'], getPath(fresh, element['#parents']), true);
    }
  } else values = read(form.root);
  cache.values = { version, values };
  return values;
}

/** What a browser would post, but for the button. */
export function getEntries(store: FormStore): Entry[] {
  return [...store.form.controls.values()].flatMap((control) => postedEntries(store, control));
}

/** What a browser would post for one control. */
export function postedEntries(store: FormStore, control: Control): Entry[] {
  const isDisabled = control.fields.every(
    (field) => (statesOf(store, field).disabled ?? field.element['#attributes'].disabled) || isDenied(field.element),
  );
  return isDisabled ? [] : controlEntries(control, currentInput(store, control));
}

export function postedInput(store: FormStore, control: Control): unknown {
  return control.fields.every((field) => statesOf(store, field).disabled) ? null : currentInput(store, control);
}

/** The inputs that these controls are parts of, and those that they may have disabled. */
export function affectedOwners({ form, memory }: FormStore, names: readonly string[]): Set<Field> {
  const fields = [
    ...names.flatMap((name) => form.controls.get(name)?.fields ?? []),
    ...dependantsOf(memory, names).map((path) => form.fields.get(path)),
  ];
  return new Set(fields.flatMap((field) => field?.owner ?? []));
}
