import type { PhpMap } from '../array/php';
import { createContext, type Diagnostic, type RenderContext } from '../Context';
import type { Form } from '../form/Form';
import type { FormOptions } from '../form/FormState';

/** One walk over an array. */
export interface Rendering extends RenderContext {
  readonly options: FormOptions;
  /** The `#cache` and `#attached` of each printed element, in the order they finished. A subtree's are adjacent. */
  bubbled: PhpMap[];
  cacheProperties: Record<string, PhpMap>;
  /** The form that the walk is in. */
  form?: Form;
  inFormTag: boolean;
  hasPlaceholders: boolean;
  /** Inputs seen so far. A subtree that adds to this is never cached. */
  inputs: number;
  /** Callbacks can add elements without end, so the limits are checked again here. */
  count: number;
  depth: number;
}

export function createRendering(options: FormOptions, diagnostics?: Diagnostic[]): Rendering {
  const context = createContext(options, diagnostics);
  return {
    bubbled: [],
    ...context,
    form: undefined,
    cacheProperties: {},
    inFormTag: false,
    hasPlaceholders: false,
    inputs: 0,
    count: 0,
    depth: 0,
  };
}
