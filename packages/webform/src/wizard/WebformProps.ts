import type { Upload } from '@render-array/core';
import type { ReactNode } from 'react';
import type { WebformClient, WebformResult } from '../client/WebformClient';
import type { WebformData } from '../model/Kind';
import type { WebformOptions } from '../model/WebformOptions';
import type { WebformSource } from '../source/Definition';

/** Takes a form's answers. It may be async, and may return a `WebformResult`, such as `{ errors }`. */
export type WebformHandler = (submission: { data: WebformData }) => unknown;

/** Props of {@link Webform}. */
export interface WebformProps extends WebformOptions {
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
  /** Put before every id, so that two forms differ already in the server's HTML. */
  idPrefix?: string;
}
