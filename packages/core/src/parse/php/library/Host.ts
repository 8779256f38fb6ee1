import type { Budget } from '../values/Budget';
import type { PhpValue } from '../values/PhpValue';

/** What a known function may ask of the reader that calls it. */
export interface Host extends Budget {
  /** Calls a closure, or a function that is given by name. */
  call(callback: PhpValue, args: PhpValue[]): PhpValue;
  /** Stands for a value that only a running site knows, with what to show in its place. */
  unknown(guess?: PhpValue, cause?: string): PhpValue;
  /** Reports what is assumed of this call. Where nothing may be assumed, it refuses the text. */
  assume(cause: string, outcome: string): void;
}

/** It throws `Unreadable` for arguments on which it cannot be sure to give PHP's own result. */
export type KnownFunction = (host: Host, ...args: (PhpValue | undefined)[]) => PhpValue;
