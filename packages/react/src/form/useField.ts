import { isTrue, type DrupalElement, type FormStatus, type ValueKey, type Values } from '@render-array/core';
import {
  changesFor,
  FORM_TOPIC,
  getFieldValue,
  getFormStatus,
  isDirty,
  isTouched,
  safeName,
  toKeys,
  type Field,
} from '@render-array/core/internal';
import { useCallback, useContext, useRef } from 'react';
import { cx } from '../theme/Attributes';
import type { FormHandle } from './createHandle';
import { FieldContext, FormContext, type FormScope } from './FormContext';
import { useFieldState, useTopic } from './useFieldState';

/** One field, for a widget. */
export interface FieldApi<Value = unknown> {
  /** The field's `#value`, as typed. */
  value: Value;
  /** Takes a value in any shape that `#default_value` takes. It is posted with the form, native control or not. */
  setValue: (value: unknown) => void;
  /** Says that the visitor has left the field. Only a widget whose focus is outside the tag with `id` needs it. */
  onBlur: () => void;
  name: string | undefined;
  /** What the field's label points at. */
  id: string;
  /** For `aria-describedby`: the ids of the description and the error. */
  describedBy: string | undefined;
  error: string | undefined;
  invalid: boolean;
  required: boolean;
  disabled: boolean;
  readOnly: boolean;
  /** Whether `#states` hides it. */
  hidden: boolean;
  /** Whether it differs from its default. */
  dirty: boolean;
  /** Whether the visitor has been in it and has left. */
  touched: boolean;
  element: DrupalElement;
}

/** The field that this component renders, or the one with this key. The component renders again when it changes. */
export function useField<Value = unknown>(key?: ValueKey): FieldApi<Value> {
  const form = useFormScope('useField');
  const { store } = form;
  const around = useContext(FieldContext);
  const field = key === undefined ? around : store.form.byKey.get(toKeys(key).join(']['));
  if (!field) {
    const advice =
      key === undefined ? 'Call it in the component of a field, or give a key.' : `The form has no "${String(key)}".`;
    throw new Error(`useField found no field. ${advice}`);
  }
  const state = useFieldState(store, field);
  const value = useTopic(store, field.path, () => getFieldValue(store, field)) as Value;
  const setValue = useCallback((next: unknown) => setFieldValue(form, field, next), [form, field]);
  const onBlur = useCallback(() => form.finish(field.path), [form, field]);
  const dirty = useTopic(store, field.path, () => isDirty(store, field));
  const touched = useTopic(store, field.path, () => isTouched(store, field));
  const { element } = field;
  const id = store.idPrefix + element['#id'];
  return {
    value,
    setValue,
    onBlur,
    name: element['#name'] && safeName(element['#name']),
    id,
    describedBy: cx(
      field.showsErrors &&
        isTrue(element['#description']) &&
        `${id}${element['#attributes'].id === `${element['#id']}--wrapper` ? '--wrapper' : ''}--description`,
      state.errorId,
    ),
    error: state.error,
    invalid: !!state.invalid,
    required: state.required ?? isTrue(element['#required']),
    disabled: state.disabled ?? isTrue(element['#disabled']),
    readOnly: state.readonly ?? isTrue(element['#attributes'].readonly),
    hidden: !!state.hidden,
    dirty,
    touched,
    element,
  };
}

/** Sets a field for a widget, with all that an edit of a native control sets off. */
function setFieldValue({ page, enter }: FormScope, { path }: Field, value: unknown): void {
  // A widget may answer late, when the array has changed.
  const field = page.store.form.fields.get(path);
  if (!field) return;
  const changes = new Map<string, unknown>();
  changesFor(page.store, field, value, changes);
  for (const name of changes.keys()) page.widgets.add(name);
  enter(changes, field);
}

/** The form around a component. */
export interface FormApi<FormValues = Values> extends FormHandle<FormValues>, FormStatus<FormValues> {}

/** The form's status and its handle. The component renders again when the status changes. */
export function useForm<FormValues = Values>(): FormApi<NoInfer<FormValues>>;
export function useForm(): FormApi {
  const { store, handle } = useFormScope('useForm');
  const last = useRef<FormStatus>(undefined);
  const status = useTopic(store, FORM_TOPIC, () => (last.current = getFormStatus(store, last.current)));
  // What `read` and `getInput` give may change while the values do not.
  useTopic(store, FORM_TOPIC, () => store.memory.inputChange);
  return { ...handle, ...status };
}

function useFormScope(caller: string): FormScope {
  const form = useContext(FormContext);
  if (!form) throw new Error(`${caller} must be called in a component that <RenderArray> renders for a form.`);
  return form;
}
