import type { WebformData } from '../model/Kind';
import type { WebformOptions } from '../model/WebformOptions';
import type { WebformSource } from '../source/Definition';
import type { WebformSettings } from '../source/WebformSettings';

/** What came of a submission. It is plain data, so a server action can return it to `<Webform onSubmit>`. */
export interface WebformResult {
  /** The stored submission's UUID. */
  sid?: string;
  /** The `confirmation_*` settings, on a site that sends them. */
  confirmation?: WebformSettings & Record<string, unknown>;
  /** Why nothing was stored, as plain text. Keys are Drupal's: `email`, `person][last`. */
  errors?: Record<string, string>;
}

/** Options of every call. */
export interface CallOptions {
  signal?: AbortSignal;
}

/** Options of `load`. */
export interface LoadOptions extends CallOptions, Pick<WebformOptions, 'query'> {
  /**
   * Also reads `/elements`, for what `/fields` lacks: whether the form is closed, the time zone, term and entity options,
   * and a pending draft. The result is then this visitor's own, so do not share it. `<Webform>` sets this.
   */
  askSite?: boolean;
}

/** Options of a call that sends answers. */
export interface SendOptions extends CallOptions, Omit<WebformOptions, 'resolveOptions'> {
  /** The form that the answers are checked against. Without it, `/fields` is loaded first. */
  source?: WebformSource;
  /** The `sid` of the visitor's draft, which these answers replace. */
  draft?: string;
}

/** Options of an upload. */
export interface UploadOptions extends CallOptions {
  /** The element that the file is for. Drupal does not check a file against it, so the client does. */
  element?: { source: WebformSource; key: string };
}

/** Talks to the webform_rest module. Whatever fails and belongs to no field is thrown as a `WebformError`. */
export interface WebformClient {
  /** `<Webform>` loads its form again when this changes, as it does with the language. */
  readonly baseUrl?: string;
  /** The body of `/fields`, with its keys in order: a source for `<Webform>`. */
  load(id: string, options?: LoadOptions): Promise<WebformSource>;
  /** Clears and checks the answers, then sends them. A call that fails is not repeated. */
  submit(id: string, data: Readonly<Record<string, unknown>>, options?: SendOptions): Promise<WebformResult>;
  /** Stores the answers as a new draft, which Drupal does not validate. */
  saveDraft(id: string, data: Readonly<Record<string, unknown>>, options?: SendOptions): Promise<WebformResult>;
  /** The answers of a stored submission or draft, ready for `defaultValues`. */
  loadSubmission(id: string, sid: string, options?: Pick<SendOptions, 'signal' | 'source'>): Promise<WebformData>;
  /** Changes some answers of a stored submission. A draft stays a draft. */
  update(
    id: string,
    sid: string,
    data: Readonly<Record<string, unknown>>,
    options?: SendOptions,
  ): Promise<WebformResult>;
  /** Stores a file and gives its id. A client has this only if it was told where files go. */
  upload?(file: File, options?: UploadOptions): Promise<string>;
}
