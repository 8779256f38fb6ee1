import { RenderArrayError } from './RenderArrayError';

/** Bounds on input that arrives over a network. Past one, the input is refused. */
export interface Limits {
  /** Characters of text, given to `parse` or in an array. A string that is referred to twice counts twice. */
  sourceSize: number;
  /** Levels of nesting in an array, in markup or in a posted name. */
  depth: number;
  /** Maps and lists in an array. One that is referred to twice counts twice. */
  elements: number;
  /** Options of one element, given or generated. Those of all elements together count as `elements` too. */
  options: number;
  /** Characters of attributes that options may come to, as each option of a group repeats the group's. */
  outputSize: number;
  /** Tags, and the runs of text between them, in all markup together. */
  tokens: number;
  /** Steps of searching: for the fields that `#states` selectors match, and for the names nearest to unknown types. */
  comparisons: number;
  /** Rows of one table. */
  rows: number;
  /** Characters of text in a posted body. */
  bodySize: number;
  /** Fields in a posted body. */
  bodyFields: number;
}

export const defaultLimits: Readonly<Limits> = {
  sourceSize: 20_000_000,
  depth: 100,
  elements: 250_000,
  options: 20_000,
  outputSize: 100_000_000,
  tokens: 500_000,
  comparisons: 2_000_000,
  rows: 20_000,
  bodySize: 10_000_000,
  bodyFields: 50_000,
};

export function withDefaultLimits(given: Partial<Limits> = {}): Limits {
  return Object.assign(
    {},
    defaultLimits,
    Object.fromEntries(Object.entries(given).filter(([, limit]) => limit !== undefined)),
  );
}

export function limitError(name: keyof Limits, limits: Limits, path?: string): RenderArrayError {
  const message = `The "${name}" limit of ${limits[name]} is exceeded${path ? ` at ${path}` : ''}. If the input is right, raise limits.${name}.`;
  return new RenderArrayError('limit', message, { path });
}
