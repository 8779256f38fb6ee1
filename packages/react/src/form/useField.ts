import { isTrue, type DrupalElement, type ValueKey, type Values } from '@render-array/core';
import {
  changesFor,
  currentErrors,
  FORM_TOPIC,
  getFieldValue,
  getValues,
  toKeys,
  type Errors,
} from '@render-array/core/internal';
import { useCallback, useContext } from 'react';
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
  element: DrupalElement;
}

/** The field that this component renders, or the one with this key. The component renders again when it changes. */
export function useField<Value = unknown>(key?: ValueKey): FieldApi<Value> {
  const { store, edit } = useFormScope('useField');
  const around = useContext(FieldContext);
  const field = key === undefined ? around : store.form.byKey.get(toKeys(key).join(']['));
  if (!field) {
    const advice =
      key === undefined ? 'Call it in the component of a field, or give a key.' : `The form has no "${String(key)}".`;
    throw new Error(`useField found no field. ${advice}`);
  }
  const state = useFieldState(store, field);
  const value = useTopic(store, field.path, () => getFieldValue(store, field)) as Value;
  const setValue = useCallback((next: unknown) => edit(changesFor(store, field, next), field), [edit, store, field]);
  const { element } = field;
  const id = store.idPrefix + element['#id'];
  return {
    value,
    setValue,
    name: element['#name'],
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
    element,
  };
}

/** The form around a component. */
export interface FormApi extends FormHandle {
  values: Values;
  errors: Errors;
  /** Whether a submission is under way. */
  pending: boolean;
}

/** The form's values, errors and pending state, and its handle. The component renders again when any of them changes. */
export function useForm(): FormApi {
  const { store, handle } = useFormScope('useForm');
  return {
    ...handle,
    values: useTopic(store, FORM_TOPIC, () => getValues(store)),
    errors: useTopic(store, FORM_TOPIC, () => currentErrors(store).byKey),
    pending: useTopic(store, FORM_TOPIC, () => store.memory.pending || store.memory.isActionPending),
  };
}

export function useFormScope(caller: string): FormScope {
  const form = useContext(FormContext);
  if (!form) throw new Error(`${caller} must be called in a component that <RenderArray> renders for a form.`);
  return form;
}
