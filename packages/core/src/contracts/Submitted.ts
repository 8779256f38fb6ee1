import type { Values } from './FormState';
import type { RenderArrayInput } from './RenderElement';

/** What `onSubmit` gets. */
export interface Submitted<FormValues = Values> {
  values: FormValues;
  /** The pressed button's keys, joined by dots. */
  trigger: string | undefined;
  formData: FormData;
  /** What the form's `schema` made of the values. */
  parsed?: unknown;
}

/** Gives the array that replaces the `wrapper` or the form. With nothing, the form is only built again. */
export type AjaxCallback = (
  request: Submitted & { storage: Record<string, unknown>; signal: AbortSignal },
) => RenderArrayInput | void | Promise<RenderArrayInput | void>;
