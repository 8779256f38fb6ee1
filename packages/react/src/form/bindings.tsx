import type { HookRole } from '@render-array/core';
import { getPath, setOpen, type FieldState } from '@render-array/core/internal';
import type { ChangeEvent, SyntheticEvent } from 'react';
import { cx, type Attributes } from '../theme/Attributes';
import type { Variables } from '../theme/ThemeOptions';
import { readControl, type NativeControl } from './nativeControls';
import type { Scope } from './Scope';
import { skipRewrites } from './skipRewrites';

/** Puts a field's live state into the variables of a hook, by its role, before any preprocess sees them. */
export const bindings: Record<HookRole, (variables: Variables, scope: Scope) => void> = {
  control: bindControl,
  item: bindWrapper,
  group: bindGroup,
  details: bindDetails,
  form: bindForm,
};

/** The tree's attributes are shared between renders, so a binding writes to a copy. */
function ownAttributes(variables: Variables): Attributes {
  return (variables.attributes = Object.assign({}, variables.attributes));
}

function bindControl(variables: Variables, { form, field, state }: Scope): void {
  if (!form || !field) return;
  const attributes = ownAttributes(variables);
  if (state.disabled !== undefined) attributes.disabled = state.disabled;
  const { control, element, definition } = field;
  if (!control) {
    if (attributes.type === 'button' && element['#ajax']) attributes.onClick = () => form.handle.submit(field.path);
    return;
  }

  const { type } = attributes;
  if (type === 'checkbox' || type === 'radio') {
    attributes.checked = state.input === undefined ? !!attributes.checked : state.input === attributes.value;
  } else if (type !== 'file') {
    const { defaultValue } = attributes;
    attributes.value = (
      state.input === undefined ? (attributes.value ?? defaultValue ?? '') : (state.input ?? '')
    ) as string;
    if (defaultValue !== undefined) attributes.defaultValue = undefined;
  }

  // Typing calls `#ajax` when the field is left, as in Drupal. A choice calls it at once.
  const waitsForBlur =
    !!element['#ajax'] &&
    !definition?.control &&
    !element['#options'] &&
    !/^(?:input|keyup)$/.test(getPath(element, ['#ajax', 'event']) as string);
  const { onChange, onBlur } = attributes;
  attributes.onChange = (event: ChangeEvent<NativeControl>) => {
    if (type !== 'radio') skipRewrites(event.target);
    form.edit([[control.name, readControl(event.target)]], waitsForBlur ? undefined : field);
    if (waitsForBlur) form.store.memory.awaitsBlur = field.path;
    onChange?.(event);
  };
  if (waitsForBlur) {
    attributes.onBlur = (event) => {
      if (form.store.memory.awaitsBlur === field.path) form.runAjax(field);
      form.store.memory.awaitsBlur = undefined;
      onBlur?.(event);
    };
  }
  if (form.mark) attributes['data-ra-form'] = form.mark;
  if (type === 'hidden') return;
  if (state.required !== undefined) attributes.required = state.required;
  if (state.readonly !== undefined) attributes.readOnly = state.readonly;
  if (state.invalid) markInvalid(attributes, state)['aria-invalid'] = true;
}

function markInvalid(attributes: Attributes, { errorId }: FieldState): Attributes {
  attributes.className = cx(attributes.className, 'error');
  attributes['aria-describedby'] = cx(attributes['aria-describedby'], errorId);
  return attributes;
}

function bindWrapper(variables: Variables, { state }: Scope): void {
  if (state.error) variables.errors = state.error;
  if (state.required !== undefined) variables.required = state.required;
  if (state.disabled !== undefined) variables.disabled = state.disabled;
}

function bindGroup(variables: Variables, scope: Scope): void {
  bindWrapper(variables, scope);
  if (scope.state.invalid) markInvalid(ownAttributes(variables), scope.state);
}

function bindDetails(variables: Variables, scope: Scope): void {
  const { form, field, state } = scope;
  bindGroup(variables, scope);
  if (!form || !field) return;
  const attributes = ownAttributes(variables);
  if (state.open !== undefined) attributes.open = state.open;
  attributes.onToggle = ({ target, currentTarget }: SyntheticEvent) => {
    if (target === currentTarget) setOpen(form.store, field, (target as HTMLDetailsElement).open);
  };
}

function bindForm(variables: Variables, { form }: Scope): void {
  if (!form) return;
  Object.assign(ownAttributes(variables), form.formAttributes);
  variables.children = (
    <>
      {form.summary}
      {variables.children}
    </>
  );
}
