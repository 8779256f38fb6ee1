import { RenderArrayError } from '@render-array/core';

/** Bounds on a webform and its answers. Past one, it is refused with a `RenderArrayError`. */
export interface WebformLimits {
  /** Elements in the source, with the parts of composites. */
  elements: number;
  /** Levels of nesting: of elements, within one property, or within one answer. */
  depth: number;
  /** Rows in one element. */
  rows: number;
  /** Controls that the form starts with, such as each radio of a likert. Ten options of a select count as one. */
  controls: number;
  /** Characters that all computed elements and tokens read and print together. */
  computed: number;
}

export const DEFAULT_LIMITS: WebformLimits = {
  elements: 20_000,
  depth: 30,
  rows: 500,
  controls: 25_000,
  computed: 5_000_000,
};

export function limitError(name: keyof WebformLimits, limits: WebformLimits, path: string): RenderArrayError {
  const unless = name === 'depth' ? 'Unless it holds itself' : 'If the form is right';
  const message = `The "${name}" limit of ${limits[name]} is exceeded at ${path}. ${unless}, raise limits.${name}.`;
  return new RenderArrayError('limit', message, { path });
}

export function isLimitError(error: unknown): error is RenderArrayError {
  return error instanceof RenderArrayError && error.code === 'limit';
}

/** Refuses a value that is nested too deeply, or holds itself, before anything recurses into it. */
export function checkDepth(value: unknown, limits: WebformLimits, path: string): void {
  let level = new Set([value]);
  for (let depth = 0; level.size > 0; depth++) {
    if (depth > limits.depth) throw limitError('depth', limits, path);
    const inner = [...level].flatMap((each) => (typeof each === 'object' && each !== null ? Object.values(each) : []));
    level = new Set(inner.filter((each) => typeof each === 'object' && each !== null && !('$$typeof' in each)));
  }
}
