import type { Upload } from '@render-array/core';
import type { FormStateProps } from '@render-array/react';
import type { ReactNode, Ref } from 'react';
import type { WebformClient, WebformResult } from '../client/WebformClient';
import type { WebformData } from '../model/Kind';
import type { WebformOptions } from '../model/WebformOptions';
import type { WebformSource } from '../source/Definition';
import type { WebformHandle } from './createHandle';

/** Takes a form's answers. It may be async, and may return a `WebformResult`, such as `{ errors }`. */
export type WebformHandler = (submission: {
  data: WebformData;
  /** What `schema` made of the answers. A draft is not checked, and has none. */
  parsed?: unknown;
}) => unknown;

/** Props of {@link Webform}. */
export interface WebformProps extends WebformOptions, Pick<FormStateProps, 'validateOn'> {
  /** The form. Without it, `client` loads the one with this `id`. */
  source?: WebformSource;
  /** Loads the form, and sends its answers, drafts and files. */
  client?: WebformClient;
  /** The webform's machine name. */
  id?: string;
  /** Gets the valid answers. With a `client`, they are then sent, unless this returns `errors` or a `sid`. */
  onSubmit?: WebformHandler;
  /** Gets a draft, in the same way. The button shows where the `draft` setting allows it. */
  onSaveDraft?: WebformHandler;
  /** Hears the answers after each edit. */
  onChange?: (submission: { data: WebformData }) => void;
  /** Hears that a submission was taken. */
  onComplete?: (submission: { data: WebformData } & Omit<WebformResult, 'errors'>) => void;
  /** Goes to the form's confirmation URL. Without it, the confirmation message is shown. */
  onRedirect?: (url: string) => void;
  /** Hears why loading or sending failed. Without it, the error goes to the console. */
  onError?: (error: unknown) => void;
  /** Stores a file, and gives its id. By default the client's, or else the provider's. */
  upload?: (...args: Parameters<Upload>) => string | number | PromiseLike<string | number>;
  /** The widget for the form's `captcha` element. */
  captcha?: ReactNode;
  /** Checks `data`, beside the form's own rules. An issue shows when the page of its field is left, or at the end. */
  schema?: FormStateProps['schema'];
  /** Controls the answers that it names, shaped as `data`. `onChange` must keep them up to date. */
  values?: Readonly<Record<string, unknown>>;
  /** Receives a handle on the form, while the form is shown. */
  formRef?: Ref<WebformHandle>;
  /** Put before every id, so that two forms differ already in the server's HTML. */
  idPrefix?: string;
}
