import type { Budget } from './Budget';

/** A filter, a function, a test or an operator. Each is chosen from a fixed list when the template is read. */
export type Operation = (budget: Budget, ...values: unknown[]) => unknown;
