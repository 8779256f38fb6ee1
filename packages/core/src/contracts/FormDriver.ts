import type { FormElement } from '../array/DrupalElement';
import type { Values } from './FormState';

/**
 * Errors as plain text. A key is Drupal's (`address][city`), a control's name (`address[city]`) or a path with dots
 * (`address.city`). The key `''` stands for the whole form.
 */
export type GivenErrors = Readonly<Record<string, string | readonly string[] | null | undefined>>;

/** What `onSubmit` and a driver may return. */
export type SubmitResult = { errors?: GivenErrors } | void | null;

/** The button that was pressed, or the field whose `#ajax` runs. */
export interface FormTrigger {
  /** Its keys, joined by dots. */
  path: string;
  name: string | undefined;
  /** A button's label, or what a control holds. */
  value: unknown;
  element: FormElement;
}

/** One submit or one `#ajax` call. */
export interface FormRequest {
  form: FormElement;
  trigger: FormTrigger | undefined;
  /** What a browser would post at this moment, with the pressed button. */
  getFormData(): FormData;
  getValues(): Values;
  /** Aborts when the form is reset or leaves the page. */
  signal: AbortSignal;
  /** Shows how much of an `#ajax` call has been sent, from 0 to 1. */
  onProgress(fraction: number): void;
}

/**
 * What a form does on submit and on `#ajax`. Its calls for one form run one at a time. To answer with another array,
 * give that to the component before the call resolves: the form goes on once it is shown.
 */
export interface FormDriver {
  /** Runs once uploads and `#ajax` calls have ended and the constraints of a browser are met. */
  submit(request: FormRequest): SubmitResult | PromiseLike<SubmitResult>;
  /** Whether the form's action takes a post made before the script has arrived. Otherwise such a post is held back. */
  postsWithoutScript?: boolean;
  /** Runs for a field or button that has `#ajax`. Nothing is checked first. */
  ajax?(request: FormRequest): SubmitResult | PromiseLike<SubmitResult>;
}
