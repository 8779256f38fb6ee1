import { plainText, type HookRole } from '@render-array/core/engine';
import { setOpen, type Field, type FieldState } from '@render-array/core/internal';
import type { ChangeEvent, MouseEvent, ReactNode, SyntheticEvent } from 'react';
import { cx, type Attributes } from '../theme/Attributes';
import type { Variables } from '../theme/ThemeOptions';
import { submits } from './createPressing';
import type { FormScope } from './FormContext';
import { readControl, type NativeControl } from './nativeControls';
import type { Scope } from './Scope';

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
  const { control } = field;
  if (field.definition?.control === 'button') return bindButton(attributes, form, field, state);
  if (!control) return;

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

  const { onChange } = attributes;
  attributes.onChange = (event: ChangeEvent<NativeControl>) => {
    form.page.widgets.delete(control.name);
    form.enter([[control.name, readControl(event.target)]], field, event.target);
    onChange?.(event);
  };
  if (form.mark) attributes['data-ra-form'] = form.mark;
  if (type === 'hidden') return;
  if (state.required !== undefined) attributes.required = state.required;
  if (state.readonly !== undefined) attributes.readOnly = state.readonly;
  if (state.invalid) markInvalid(attributes, state)['aria-invalid'] = true;
}

function bindButton(attributes: Attributes, form: FormScope, field: Field, { busy, pending }: FieldState): void {
  const { element } = field;
  if (pending || busy)
    Object.assign(attributes, { 'aria-busy': true, className: cx(attributes.className, 'is-pending') });
  if (element['#on_press']) attributes.type = 'button';
  if (submits(field) && !(element['#ajax'] && form.mark)) return;
  const { onClick } = attributes;
  attributes.onClick = (event: MouseEvent<HTMLElement>) => {
    // An override may have made a submit button of it.
    event.preventDefault();
    onClick?.(event);
    if (element['#on_press'] || element['#ajax']) void form.press(field, event.currentTarget);
  };
}

function markInvalid(attributes: Attributes, { errorId }: FieldState): Attributes {
  attributes.className = cx(attributes.className, 'error');
  attributes['aria-describedby'] = cx(attributes['aria-describedby'], errorId);
  return attributes;
}

/** A field's error as text, or its several messages, a line each. */
export function errorContent({ state: { error, messages }, element }: Scope, markup: ReactNode): ReactNode {
  // Drupal's own may hold a link.
  if (error && markup && error === plainText(element['#errors'])) return markup;
  return messages?.flatMap((message, index) => (index > 0 ? [' ', <br key={index} />, message] : message)) ?? error;
}

function bindWrapper(variables: Variables, scope: Scope): void {
  const { state } = scope;
  if (state.error) variables.errors = errorContent(scope, variables.errorMarkup as ReactNode);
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
