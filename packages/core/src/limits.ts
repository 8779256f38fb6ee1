import { RenderArrayError } from './RenderArrayError';

/** Bounds on input that arrives over a network. Past one, the input is refused. */
export interface Limits {
  /** Characters or bytes of text given to `parse`. */
  sourceSize: number;
  /** Levels of nesting in an array, in markup or in a posted name. */
  depth: number;
  /** Maps and lists in an array. One that is referred to twice counts twice. */
  elements: number;
  /** Options of one element, given or generated. */
  options: number;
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
  rows: 20_000,
  bodySize: 10_000_000,
  bodyFields: 50_000,
};

export function limitError(name: keyof Limits, limits: Limits, path?: string): RenderArrayError {
  const message = `The "${name}" limit of ${limits[name]} is exceeded${path ? ` at ${path}` : ''}. If the input is right, raise limits.${name}.`;
  return new RenderArrayError('limit', message, { path });
}
