/** What went wrong, for code that has to tell the cases apart. */
export type RenderArrayErrorCode = 'syntax' | 'encoding' | 'limit' | 'cycle' | 'invalid';

/** Where it went wrong: a path in an array, or a place in source text (counted from 1). */
export interface ErrorPlace {
  path?: string;
  line?: number;
  column?: number;
}

/** The one error that this library throws for input it cannot use. */
export class RenderArrayError extends Error implements ErrorPlace {
  override name = 'RenderArrayError';
  readonly code: RenderArrayErrorCode;
  readonly path?: string;
  readonly line?: number;
  readonly column?: number;

  constructor(code: RenderArrayErrorCode, message: string, place: ErrorPlace = {}) {
    super(message);
    this.code = code;
    this.path = place.path;
    this.line = place.line;
    this.column = place.column;
  }
}
