import type { DrupalElement } from '../array/DrupalElement';
import type { PhpMap } from '../array/php';
import type { HookContext } from './defineHook';
import type { Form } from './Form';
import type { FormOptions } from './FormState';
import type { RenderContext } from './RenderContext';

/** One walk over an array. */
export interface Rendering extends RenderContext {
  readonly options: FormOptions;
  /** The `#cache` and `#attached` of each printed element, in the order they finished. A subtree's are adjacent. */
  bubbled: PhpMap[];
  cacheProperties: Record<string, PhpMap>;
  /** The form that the walk is in. */
  form?: Form;
  /** What hooks prepare their variables with. It is made on first use. */
  hookContext: (HookContext & { element: DrupalElement }) | undefined;
  inFormTag: boolean;
  hasPlaceholders: boolean;
  /** Counts what the render cache must not keep. A subtree that adds to this is never stored. */
  unstorable: number;
  /** Whether the output may be one visitor's, though no cache context says so. */
  isPersonal: boolean;
  /** Callbacks can add elements without end, so the limits are checked again here. */
  count: number;
  depth: number;
}
