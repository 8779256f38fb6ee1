/** Why a request failed. */
export type WebformErrorCode =
  | 'not_found'
  | 'closed'
  | 'limit'
  | 'forbidden'
  | 'csrf'
  | 'drafts_disabled'
  | 'file_refused'
  | 'refused'
  | 'bad_request'
  | 'server'
  | 'invalid_response'
  | 'timeout'
  | 'network';

/** A failure that belongs to no field. Its `message` is for the developer, and says what to check. */
export class WebformError extends Error {
  override name = 'WebformError';
  readonly code: WebformErrorCode;
  /** The HTTP status, if there was a reply. */
  readonly status?: number;
  /** Drupal's own words, as plain text. */
  readonly reason?: string;
  /** Whether Drupal may have stored the answers all the same, as when its reply was lost on the way. */
  readonly mayBeStored: boolean;

  constructor(
    code: WebformErrorCode,
    message: string,
    details: { status?: number; reason?: string; cause?: unknown; mayBeStored?: boolean } = {},
  ) {
    super(message, { cause: details.cause });
    this.code = code;
    this.status = details.status;
    this.reason = details.reason;
    this.mayBeStored = details.mayBeStored ?? code === 'timeout';
  }
}
