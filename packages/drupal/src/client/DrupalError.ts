/**
 * - `path`: the path leads away from `baseUrl`, so it was not asked for.
 * - `network`, `timeout`: no answer came. A post may have been taken all the same.
 * - `server`: Drupal, or something in front of it, answered with an error of its own.
 * - `not_a_reply`: the answer is not the module's, as when the module is off.
 * - `file`: the answer is a file or a feed.
 * - `version`: the module and this package do not fit together.
 */
export type DrupalErrorCode = 'path' | 'network' | 'timeout' | 'server' | 'not_a_reply' | 'file' | 'version';

interface Details extends ErrorOptions {
  status?: number;
  file?: File;
}

/** Why a request gave no page. Its message names the cause, for a developer. */
export class DrupalError extends Error {
  override readonly name = 'DrupalError';
  readonly code: DrupalErrorCode;
  /** The HTTP status, if an answer came. */
  readonly status: number | undefined;
  /** The file that a post was answered with. */
  readonly file: File | undefined;

  constructor(code: DrupalErrorCode, message: string, details: Details = {}) {
    super(message, details);
    this.code = code;
    this.status = details.status;
    this.file = details.file;
  }
}
