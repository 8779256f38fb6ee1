import type {
  FormStatus,
  GivenErrors,
  GivenValue,
  GivenValues,
  KeyOf,
  ValueAt,
  ValueKey,
  Values,
} from '@render-array/core';
import {
  changesFor,
  currentErrors,
  discardEdits,
  edit,
  fieldOfError,
  FORM_TOPIC,
  getFormStatus,
  getPath,
  getValues,
  inputByName,
  moveInput,
  readErrors,
  reset,
  showErrors,
  subscribe,
  toKeys,
  toText,
  validate,
  type Changes,
  type Errors,
  type Field,
} from '@render-array/core/internal';
import type { SyntheticEvent } from 'react';
import type { FormPage } from './FormPage';
import { nameOf, writeFiles } from './nativeControls';
import { focusField, reveal } from './reveal';

/** Reads and drives a form from outside its fields. It stays the same object while the form is mounted. */
export interface FormHandle<FormValues = Values> {
  /** The values as a submission would give them, unvalidated. */
  getValues(): FormValues;
  getValue<const Key extends KeyOf<FormValues>>(key: Key): ValueAt<FormValues, Key>;
  /** A value as a `#states` function reads it: like `getValue`, but with what is in a control that `#states` disables. */
  read(key: ValueKey): unknown;
  /** Takes a value in any shape that `#default_value` takes. */
  setValue<const Key extends KeyOf<FormValues>>(key: Key, value: GivenValue<ValueAt<FormValues, Key>>): void;
  getErrors(): Errors;
  /** Shows errors as if `onSubmit` had returned them. With `focus: false`, the visitor stays where they are. */
  setErrors(errors: GivenErrors, options?: { focus?: boolean }): void;
  /** Checks the form and shows its errors, without submitting. Gives whether there are none. */
  validate(options?: { focus?: boolean }): Promise<boolean>;
  /** Presses the button with this path or name, or else the first. Gives whether that ended with no errors. */
  submit(trigger?: string): Promise<boolean>;
  /** Puts the defaults back, and forgets errors and visits. `values` become the defaults. */
  reset(values?: GivenValues<FormValues>): void;
  /** As an event handler, it ignores the event. */
  reset(event: SyntheticEvent): void;
  /** Gives focus to the field with this key or name, and opens the groups around it. */
  focus(key: ValueKey): void;
  /** The same object is given until something in it changes. */
  getStatus(): FormStatus<FormValues>;
  /** Calls `listener` whenever the status may have changed. Gives the function that stops that. */
  subscribe(listener: () => void): () => void;

  /** What a control holds, by its name. One that has left the array still has what was typed in it. */
  getInput(name: string): unknown;
  /** Sets controls by name, at once, whether or not the array has them now. `undefined` gives one its default back. */
  setInput(inputs: Readonly<Record<string, unknown>>): void;
  /** Sets one control as a visitor would, so that its `#on_input` and `#ajax` run. */
  enter(name: string, input: unknown): void;
  /** Gives each named control what another held, with its uploads and errors. With `undefined` it starts afresh. */
  moveInput(moves: Readonly<Record<string, string | undefined>>): void;
  /** Marks this moment, for `discardEdits`. */
  getEditMark(): number;
  /** Lets the array's values show again in the named controls or in all, but for those edited after the mark `upTo`. */
  discardEdits(options?: { names?: Iterable<string>; upTo?: number }): void;
}

interface Actions {
  enter(changes: Changes, field?: Field, tag?: null): void;
  press(button?: Field, tag?: HTMLElement): Promise<boolean>;
}

export function createHandle(page: FormPage, { enter, press }: Actions): FormHandle {
  let status: { version: number; form: object; value: FormStatus } | undefined;
  const withFiles = (change: () => unknown) => (change(), writeFiles(page.store, page.controls()));
  const inMarkup = (name: string) => page.controls().find((native) => nameOf(native) === nameOf({ name }));
  return {
    getValues: () => getValues(page.store),
    getValue: (key) => getPath(getValues(page.store), toKeys(key)),
    read: (key) => page.store.reader.value(key),
    setValue(key, value) {
      const { store } = page;
      const field = store.form.byKey.get(toKeys(key).join(']['));
      if (!field) throw new Error(`The form has no field "${toKeys(key).join('][')}". Use its #parents as the key.`);
      const changes = new Map<string, unknown>();
      for (const one of field.control?.fields ?? [field]) changesFor(store, one, value, changes);
      withFiles(() => edit(page, changes, {}));
    },
    getErrors: () => currentErrors(page.store).byKey,
    setErrors(errors, { focus = true } = {}) {
      page.store.memory.hasSubmitted ||= focus;
      showErrors(page.store, readErrors(errors), focus);
    },
    validate: ({ focus = false } = {}) => validate(page, focus),
    async submit(trigger) {
      // As an event handler, this is called with the event.
      if (typeof trigger !== 'string') return press();
      const { buttons } = page.store.form;
      const button =
        buttons.find(({ path }) => path === trigger) ?? buttons.find(({ element }) => element['#name'] === trigger);
      const tag = button ? undefined : inMarkup(trigger);
      if (!button && !tag) throw new Error(`The form has no button "${trigger}". Use its keys, joined by dots.`);
      return press(button, tag);
    },
    reset(values?: Readonly<Values> | SyntheticEvent) {
      withFiles(() =>
        reset(page.store, values && 'nativeEvent' in values ? undefined : (values as Values | undefined)),
      );
      page.onChange();
    },
    focus(key) {
      const name = typeof key === 'string' ? key : key.join('][');
      const { form } = page.store;
      const field =
        fieldOfError(form, nameOf({ name })) ?? form.buttons.find(({ element }) => element['#name'] === name);
      if (field) return focusField(page, field);
      reveal(inMarkup(name));
      inMarkup(name)?.focus();
    },
    getStatus() {
      const { memory, form } = page.store;
      if (status?.version !== memory.version || status.form !== form)
        status = { version: memory.version, form, value: getFormStatus(page.store, status?.value) };
      return status.value;
    },
    subscribe: (listener) => subscribe(page.store.memory, FORM_TOPIC, listener),
    getInput: (name) => inputByName(page.store, name),
    setInput: (inputs) => withFiles(() => edit(page, Object.entries(inputs))),
    enter(name, input) {
      const control = page.store.form.controls.get(nameOf({ name }));
      const chosen = control?.fields.find(({ element }) => toText(element['#return_value']) === input);
      if (control) return withFiles(() => enter([[control.name, input]], chosen ?? control.fields[0], null));
      const native = inMarkup(name);
      if (!native) throw new Error(`The form has no control named "${name}".`);
      native.value = toText(input);
    },
    moveInput: (moves) => withFiles(() => moveInput(page, moves)),
    getEditMark: () => (page.sync(), page.store.memory.inputChange.version),
    discardEdits({ names, upTo } = {}) {
      page.sync();
      withFiles(() => discardEdits(page.store.memory, names, upTo));
    },
  };
}
