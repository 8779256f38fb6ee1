import type { RenderArrayInput, Submitted, SubmitResult, Values } from '@render-array/core';
import type { Ref } from 'react';
import type { FormHandle } from './createHandle';

export interface RenderArrayProps {
  array: RenderArrayInput | null | undefined;
  /** Plain text, keyed as Drupal keys them: `address][city`. Each goes when its field is edited. */
  errors?: Readonly<Record<string, string>>;
  /** Stand in for each `#default_value`, in the shape that a submission gives. */
  defaultValues?: Readonly<Values>;
  /** Hears the form's values after each edit. */
  onChange?: (values: Values) => void;
  /** Takes a valid submission in place of the browser. It may be async, and may return `{ errors }`. */
  onSubmit?: (submitted: Submitted) => SubmitResult | object | PromiseLike<unknown> | string | number | boolean;
  /** A React form action, such as a server action. It gets valid submissions, and every one made without JavaScript. */
  action?: (formData: FormData) => unknown;
  /** Put before every id, so that two forms differ already in the server's HTML. */
  idPrefix?: string;
  /** What the form's callbacks find in `formState.get`. */
  storage?: Readonly<Record<string, unknown>>;
  /** Receives a handle on the form, to read, set, submit or reset it from outside. */
  formRef?: Ref<FormHandle>;
}
