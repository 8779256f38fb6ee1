import type {
  FormDriver,
  GivenErrors,
  RenderArrayInput,
  StandardSchema,
  Submitted,
  SubmitResult,
  ValidateOn,
  Values,
} from '@render-array/core';
import type { Ref } from 'react';
import type { FormHandle } from './createHandle';

/** The props that govern a form's live state. */
export interface FormStateProps {
  /** When a field first shows its errors. The default is `submit`. The others mark only fields that were visited. */
  validateOn?: ValidateOn;
  /** Checks the values, beside the array's own rules. Each issue shows on the field at its path. */
  schema?: StandardSchema;
  /** Controls the fields that it names: they show these values, so `onChange` must keep them up to date. */
  values?: Readonly<Values>;
  /** Receives a handle on the form, to read, set, submit or reset it from outside. */
  formRef?: Ref<FormHandle>;
}

export interface RenderArrayProps extends FormStateProps {
  array: RenderArrayInput | null | undefined;
  /** Plain text, keyed as Drupal keys them: `address][city`. Each goes when its field is edited. */
  errors?: GivenErrors;
  /** Stand in for each `#default_value`, in the shape that a submission gives. */
  defaultValues?: Readonly<Values>;
  /** Hears the form's values after each edit. */
  onChange?: (values: Values) => void;
  /** Takes a valid submission in place of the browser. It may be async, and may return `{ errors }`. */
  onSubmit?: (submitted: Submitted) => SubmitResult | object | PromiseLike<unknown> | string | number | boolean;
  /** A React form action, such as a server action. It gets valid submissions, and every one made without JavaScript. */
  action?: (formData: FormData) => unknown;
  /** Takes the form's submits and `#ajax` calls, in place of the array's callbacks, `onSubmit` and `action`. */
  driver?: FormDriver;
  /** Put before every id, so that two forms differ already in the server's HTML. */
  idPrefix?: string;
  /** What the form's callbacks find in `formState.get`. */
  storage?: Readonly<Record<string, unknown>>;
}
