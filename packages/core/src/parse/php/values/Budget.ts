/** What reading may still cost. Past it, each method throws the error of its limit. */
export interface Budget {
  /** Counts statements, expressions and comparisons. */
  step(count?: number): void;
  /** Counts characters that are copied or searched, since a few lines can double a value again and again. */
  spend(characters: number): void;
}

/** What copying one entry of an array costs, in characters. */
export const ENTRY_COST = 20;
