import { currentInput, getEntries, isSameInput, type FormStore } from '@render-array/core/internal';

export type NativeControl = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const CONTROLS = 'input, select, textarea';

/** A form's native controls. `mark` finds them before React has a ref, and where there is no `<form>`. */
export function findControls(mark: string, form?: HTMLFormElement | null): NativeControl[] {
  const marked = `[data-ra-form="${mark}"]`;
  // A control named `querySelectorAll` would hide the form's method of that name.
  if (form) return [...Element.prototype.querySelectorAll.call(form, CONTROLS)] as NativeControl[];
  return [
    ...document.querySelectorAll<NativeControl>(
      `${marked}:not(form), ${marked} input, ${marked} select, ${marked} textarea`,
    ),
  ];
}

export const nameOf = (control: NativeControl) => control.name.replace(/\[]$/, '');

/** What a native control would post. */
export function readControl(control: NativeControl): unknown {
  if (control.type === 'select-multiple')
    return [...(control as HTMLSelectElement).selectedOptions].map(({ value }) => value);
  const input = control as HTMLInputElement;
  if (input.type === 'file') return [...(input.files ?? [])];
  if (input.type === 'checkbox' || input.type === 'radio') return input.checked ? input.value : null;
  return input.value;
}

/** Whether a control has been changed since its HTML was written. */
export function isEdited(control: NativeControl): boolean {
  if ('options' in control) {
    const options = [...control.options];
    const isImplied =
      !control.multiple && control.selectedIndex <= 0 && !options.some((option) => option.defaultSelected);
    return !isImplied && options.some((option) => option.selected !== option.defaultSelected);
  }
  const input = control as HTMLInputElement;
  if (input.type === 'checkbox' || input.type === 'radio') return input.checked !== input.defaultChecked;
  return input.value !== input.defaultValue;
}

/** Where the page differs from the store: text that arrived without an event, as by autofill or before hydration. */
export function unseenEdits(
  store: FormStore,
  read: readonly (readonly [NativeControl, unknown])[],
): Map<string, unknown> {
  const inputs = new Map<string, unknown>();
  for (const [control, input] of read) {
    if (/^(?:submit|button|image|reset)$/.test(control.type) || (control.type === 'file' && !(input as File[]).length))
      continue;
    inputs.set(nameOf(control), inputs.get(nameOf(control)) ?? input);
  }
  for (const [name, input] of inputs) {
    const control = store.form.controls.get(name);
    const held = control && currentInput(store, control);
    // A widget that keeps a list or a map has no one native control to speak for it.
    const isWidget = typeof held === 'object' && held !== null && typeof input === 'string';
    if (!control || isWidget || isSameInput(held, input) || (held === null && input === '')) inputs.delete(name);
  }
  return inputs;
}

/** Adds what the store has and the page does not: the values of widgets without a native control. */
export function completeFormData(formData: FormData, store: FormStore): FormData {
  const present = new Set(
    [...formData].flatMap(([name, value]) => (typeof value === 'string' || value.name ? name : [])),
  );
  for (const [name, value] of getEntries(store)) {
    if (present.has(name)) continue;
    if (name.endsWith('[]')) formData.append(name, value);
    else formData.set(name, value);
  }
  return formData;
}
