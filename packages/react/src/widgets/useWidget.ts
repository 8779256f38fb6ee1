import type { Field } from '@render-array/core/internal';
import { useContext } from 'react';
import { FieldContext, FormContext, type FormScope } from '../form/FormContext';
import { useIsClient } from '../shared/hooks';

/** The form and the field that a widget enhances. */
export interface Widget {
  form: FormScope;
  field: Field;
}

/** Gives nothing on a server, while hydrating, or outside a form. */
export function useWidget(): Widget | undefined {
  const [form, field, isClient] = [useContext(FormContext), useContext(FieldContext), useIsClient()];
  return form && field && isClient ? { form, field } : undefined;
}
