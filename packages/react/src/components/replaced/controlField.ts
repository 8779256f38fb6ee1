import type { ElementNode } from '@render-array/core';
import { safeName } from '@render-array/core/internal';
import type { ReactNode } from 'react';
import { errorContent } from '../../form/bindings';
import { labelWrapper, type Scope } from '../../form/Scope';
import { cx, type Attributes } from '../../theme/Attributes';
import type { ControlField } from '../../theme/controlProps';
import type { FieldWrapperProps } from '../../theme/props';
import { toVariables } from '../../tree/toVariables';

export function wrapperProps(
  scope: Scope,
  wrappers: ElementNode['wrappers'],
): FieldWrapperProps & { errorMarkup?: ReactNode } {
  return toVariables(labelWrapper(scope, wrappers)?.variables ?? {}, false);
}

/** All of a control's `field` but its value. */
export function controlField(scope: Scope, attributes: Attributes): Omit<ControlField<never>, 'value' | 'onChange'> {
  const { form, field, state } = scope;
  const wrapper = wrapperProps(scope, scope.wrappers);
  const { className, value: _b, defaultValue: _c, checked: _d, onChange: _e, size: _f, cols: _g, ...rest } = attributes;
  const descriptionId = wrapper.descriptionAttributes?.id;
  return {
    onBlur: () => field && form?.finish(field.path),
    id: attributes.id,
    name: attributes.name ?? (scope.element['#name'] && safeName(scope.element['#name'])),
    label: wrapper.titleDisplay === 'attribute' ? undefined : wrapper.title,
    isLabelHidden: wrapper.titleDisplay === 'invisible',
    description: wrapper.description,
    descriptionId,
    errors: errorContent(scope, wrapper.errorMarkup),
    errorId: state.errorId,
    describedBy: attributes['aria-describedby'] ?? cx(descriptionId, state.errorId),
    prefix: wrapper.prefix,
    suffix: wrapper.suffix,
    required: state.required ?? !!(wrapper.required ?? attributes.required),
    disabled: state.disabled ?? !!(attributes.disabled ?? scope.element['#attributes'].disabled),
    readOnly: state.readonly ?? !!attributes.readOnly,
    invalid: !!state.invalid,
    inputAttributes: { ...rest, className: withoutLook(className) },
    wrapperAttributes: { ...wrapper.attributes, className: cx(wrapper.attributes?.className, 'form-item') },
  };
}

/** The classes that the array gave, without those by which Drupal's themes style a control. */
export function withoutLook(className = ''): string | undefined {
  return cx(
    ...className
      .split(' ')
      .filter((name) => !/^(?:button|form-.*|button--.*|error|required|resize-.*|is-.*)$/.test(name)),
  );
}

/** Gives controls their input as a widget does. */
export function enterInputs({ form, field }: Scope, changes: (readonly [name: string, input: unknown])[]): void {
  for (const [name] of changes) form?.page.widgets.add(name);
  form?.enter(changes, field);
}

/** Gives the element's own control its input. */
export function enterInput(scope: Scope, input: unknown): void {
  const name = scope.field?.control?.name;
  if (name !== undefined) enterInputs(scope, [[name, input]]);
}

/** What a change callback was given: a property of the event's target, or else the value itself. */
export function changedTo(change: unknown, property: 'value' | 'checked' | 'files'): unknown {
  const target = (change as { target?: Record<string, unknown> } | null)?.target;
  return target ? target[property] : change;
}
