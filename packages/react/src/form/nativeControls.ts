import {
  inputByName,
  isSameInput,
  toList,
  toText,
  type Control,
  type Form,
  type FormStore,
} from '@render-array/core/internal';
import { idOf } from './dom';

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

export const nameOf = ({ name }: { name: string }) => name.trimStart().replace(/\[]$/, '');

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

/** The control of the store that a native one prints. One in markup has none. */
export function controlOf(store: FormStore, native: NativeControl): Control | undefined {
  const same = namesakes(store).get(nameOf(native)) ?? [];
  const hasId = (control: Control) => control.fields.some((field) => idOf(store, field) === native.id);
  // Only the id tells apart those that share a name, as the items of a list do.
  const isShared = same.length > 1 || (native.name.endsWith('[]') && !(native as HTMLInputElement).multiple);
  return isShared ? same.find(hasId) : same[0];
}

const byName = new WeakMap<Form, Map<string, Control[]>>();

/** The controls by the name that they post under, less the brackets of a list. */
export function namesakes({ form }: FormStore): Map<string, Control[]> {
  let controls = byName.get(form);
  if (!controls) {
    byName.set(form, (controls = new Map<string, Control[]>()));
    for (const control of form.controls.values()) {
      const name = nameOf({ name: toText(control.fields[0]!.element['#name']) });
      (controls.get(name) ?? controls.set(name, []).get(name)!).push(control);
    }
  }
  return controls;
}

/** Where the page differs from the store: text that arrived without an event, as by autofill or before hydration. */
export function unseenEdits(
  store: FormStore,
  read: readonly (readonly [NativeControl, unknown])[],
): Map<string, unknown> {
  const inputs = new Map<string, unknown>();
  for (const [native, input] of read) {
    const name = controlOf(store, native)?.name;
    if (name === undefined || isButton(native) || (native.type === 'file' && !(input as File[]).length)) continue;
    inputs.set(name, inputs.get(name) ?? input);
  }
  for (const [name, input] of inputs) {
    const held = inputByName(store, name);
    // A widget that keeps a list or a map has no one native control to speak for it.
    const isWidget = typeof held === 'object' && held !== null && typeof input === 'string';
    if (isWidget || isSameInput(held, input) || (held === null && input === '')) inputs.delete(name);
  }
  return inputs;
}

/** React cannot control a file input, so this gives each the files that the store has for it. */
export function writeFiles(store: FormStore, natives: NativeControl[]): void {
  for (const native of natives as HTMLInputElement[]) {
    const control = native.type === 'file' && controlOf(store, native);
    const files = control && toList(inputByName(store, control.name)).filter((file) => file instanceof File);
    if (!files || isSameInput(files, readControl(native))) continue;
    native.value = '';
    if (files.length === 0 || typeof DataTransfer === 'undefined') continue;
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    native.files = transfer.files;
  }
}

/**
 * A browser remembers text for its Back button only where that differs from the `value` attribute, and React keeps the
 * two the same. This parts them again, for a page that is being left, and gives the function that undoes that.
 */
export function restoreDefaults(store: FormStore, natives: NativeControl[]): () => void {
  const parted = (natives as HTMLInputElement[]).filter((native) => {
    const control = holdsText(native) && controlOf(store, native);
    if (!control || typeof control.initial !== 'string' || native.defaultValue === control.initial) return false;
    // A widget's own notation would come back as if it were the value.
    if (inputByName(store, control.name) !== native.value) return false;
    return Object.assign(native, { defaultValue: control.initial }, { value: native.value });
  });
  return () => {
    for (const native of parted)
      if (inputByName(store, controlOf(store, native)?.name ?? '') === native.value) native.defaultValue = native.value;
  };
}

export const isButton = ({ type }: NativeControl) => /^(?:submit|button|image|reset)$/.test(type);

/** Whether a visitor types in it, or drags it. */
export function holdsText(native: NativeControl): boolean {
  return !isButton(native) && !/^(?:checkbox|radio|file|hidden|select.*)$/.test(native.type);
}
