/** One thing that `parse` left out of an array, or assumed. */
export interface Skip {
  /** Counted from 1. */
  line: number;
  column: number;
  /** The PHP at that place, cut short if it is long. */
  code: string;
  /** Why it could not be read, and what was done instead. */
  reason: string;
}
