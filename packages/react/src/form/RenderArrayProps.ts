import type {
  FormDriver,
  GivenErrors,
  GivenValues,
  LiveValuesOf,
  ValuesOf,
  RenderArrayInput,
  StandardSchema,
  Submitted,
  SubmitResult,
  ValidateOn,
  Values,
} from '@render-array/core';
import type { Ref, RefObject } from 'react';
import type { FormHandle } from './createHandle';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Under another name it is compared by its members, and so fits a plain `FormHandle`.
interface HandleFor<FormValues> extends FormHandle<FormValues> {}

/** The props that govern a form's live state. */
export interface FormStateProps<FormValues = Values> {
  /** When a field first shows its errors. The default is `submit`. The others mark only fields that were visited. */
  validateOn?: ValidateOn;
  /** Checks the values, beside the array's own rules. Each issue shows on the field at its path. */
  schema?: StandardSchema;
  /** Controls the fields that it names: they show these values, so `onChange` must keep them up to date. */
  values?: GivenValues<FormValues>;
  /** Receives a handle on the form, to read, set, submit or reset it from outside. */
  formRef?: Ref<HandleFor<FormValues>> | RefObject<FormHandle | null>;
}

/** `FormValues` are those of a valid submission, and `LiveValues` those of a form that is being filled in. */
export interface RenderArrayProps<FormValues = Values, LiveValues = FormValues> extends FormStateProps<LiveValues> {
  array: RenderArrayInput | null | undefined;
  /** Plain text, keyed as Drupal keys them: `address][city`. Each goes when its field is edited. */
  errors?: GivenErrors;
  /** Stand in for each `#default_value`, in the shape that a submission gives. */
  defaultValues?: GivenValues<LiveValues>;
  /** Hears the form's values after each edit. */
  onChange?: (values: LiveValues) => void;
  /** Takes a valid submission in place of the browser. It may be async, and may return `{ errors }`. */
  onSubmit?: (
    submitted: Submitted<FormValues>,
  ) => SubmitResult | object | PromiseLike<unknown> | string | number | boolean;
  /** A React form action, such as a server action. It gets valid submissions, and every one made without JavaScript. */
  action?: (formData: FormData) => unknown;
  /** Takes the form's submits and `#ajax` calls, in place of the array's callbacks, `onSubmit` and `action`. */
  driver?: FormDriver;
  /** Put before every id, so that two forms differ already in the server's HTML. */
  idPrefix?: string;
  /** What the form's callbacks find in `formState.get`. */
  storage?: Readonly<Record<string, unknown>>;
}

/** The props with the values that the application names, or else with those that the array's type shows. */
export type InferredProps<FormValues, Array> = { array: Array | null | undefined } & NoInfer<
  Omit<
    unknown extends FormValues ? RenderArrayProps<ValuesOf<Array>, LiveValuesOf<Array>> : RenderArrayProps<FormValues>,
    'array'
  >
>;
