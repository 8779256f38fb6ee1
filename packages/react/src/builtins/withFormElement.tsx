import type { DrupalElement } from '@render-array/core';
import { formElementHook } from '@render-array/core/builtins';
import { themeCallFor, UNTOUCHED } from '@render-array/core/internal';
import { useContext, useId, type ComponentType, type ReactNode } from 'react';
import { FieldContext, FormContext } from '../form/FormContext';
import { createScope } from '../form/Scope';
import { useFieldState } from '../form/useFieldState';
import type { Attributes } from '../theme/Attributes';
import { withBuiltIns } from '../theme/createTheme';
import { ThemeContext } from '../theme/RenderArrayProvider';
import type { ThemeOptions } from '../theme/ThemeOptions';
import { renderHook, OWN_WRAPPER } from '../tree/renderHook';
import { formElementTemplate } from './formElementTemplate';

/** What a wrapped control takes when it is used by itself, outside any array. */
export interface FieldProps {
  title?: ReactNode;
  description?: ReactNode;
  required?: boolean;
  errors?: ReactNode;
  attributes?: Attributes;
}

/** For a control that stands outside any array. */
const BUILT_INS: ThemeOptions = { extensions: [formElementHook, formElementTemplate] };

/**
 * Puts a control inside the `form_element` wrapper, with its label, description and error. As the component of an
 * element it takes those from the array, and that element's own `form_element` is not applied twice.
 */
export function withFormElement<Props extends object>(
  Control: ComponentType<Props>,
): ComponentType<Props & FieldProps> {
  function WithFormElement(props: Props & FieldProps & { element?: DrupalElement }) {
    const [given, form, around] = [useContext(ThemeContext), useContext(FormContext), useContext(FieldContext)];
    const theme = given.options.builtIns?.hooks?.form_element ? given : withBuiltIns(given, BUILT_INS);
    const field = props.element ? around : undefined;
    const state = useFieldState(form?.store, field);
    const ownId = useId();
    const id = props.attributes?.id ?? (field ? form!.store.idPrefix + field.element['#id'] : ownId);
    const element = props.element ?? { '#path': '', '#attributes': { class: [] }, '#name': props.attributes?.name };

    const call = themeCallFor(
      'form_element',
      { ...element, '#id': id, '#title': element['#title'] ?? (props.title ? '' : undefined) },
      theme.options,
    );
    if (!props.element) {
      const { title, description, required, errors } = props;
      Object.assign(call.variables, {
        title,
        description,
        required,
        errors,
        descriptionAttributes: { id: `${id}--description` },
      });
    }
    const describedBy = [
      call.variables.description && `${id}--description`,
      (state.error ?? props.errors) && `${id}--error`,
    ];
    const attributes = {
      ...props.attributes,
      id,
      'aria-describedby': describedBy.filter(Boolean).join(' ') || undefined,
    };
    const scope = createScope(theme, element, form, field, field ? state : UNTOUCHED);
    return renderHook(call, <Control {...props} attributes={attributes} />, scope);
  }
  WithFormElement.displayName = `withFormElement(${Control.displayName ?? Control.name})`;
  return Object.assign(WithFormElement, { [OWN_WRAPPER]: 'form_element' });
}
