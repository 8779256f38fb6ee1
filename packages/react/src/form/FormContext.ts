import type { Field, FormStore } from '@render-array/core/internal';
import { createContext, type ReactNode } from 'react';
import type { Attributes } from '../theme/Attributes';
import type { FormActions } from './useFormActions';

/** A mounted form, as its fields see it. */
export interface FormScope extends FormActions {
  store: FormStore;
  /** What makes the `<form>` work. */
  formAttributes: Attributes;
  /** Marks the controls of a form that has no tag, so that they can be found. */
  mark: string | undefined;
  summary: ReactNode;
}

export const FormContext = createContext<FormScope | undefined>(undefined);

/** The field whose components are being rendered. */
export const FieldContext = createContext<Field | undefined>(undefined);
