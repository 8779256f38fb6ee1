import { isDenied } from '../array/children';
import type { DrupalElement } from '../array/DrupalElement';
import { getPath } from '../array/paths';
import { type PhpMap, isTrue, isPhpArray } from '../array/php';
import type { Rendering } from '../contracts/Rendering';

// `#cache` is trusted where an array gives it. These are the cases in which it says nothing, and output still may
// differ by visitor.

export function markPersonal(rendering: Rendering): void {
  rendering.unstorable++;
  rendering.isPersonal = true;
}

/** A function can close over the request. It is taken not to, only where its element says what it varies by. */
export function noteCallback(element: PhpMap, rendering: Rendering): void {
  if (!isTrue(getPath(element, ['#cache', 'contexts']))) markPersonal(rendering);
}

/** Notes an element that has `#access` or `#access_callback`. */
export function noteAccess(element: PhpMap, rendering: Rendering): void {
  if (element['#access_callback']) noteCallback(element, rendering);
  // A hidden element's `#cache` does not bubble, though it may say why the element is hidden.
  if (isDenied(element) && isTrue(getPath(element, ['#cache', 'contexts']))) markPersonal(rendering);
  rendering.isPersonal ||= Object.keys(rendering.options.cacheContexts ?? {}).some(isUserContext);
}

/** No input is stored. A page may still be shared while all of them are blank. */
export function noteInput(element: DrupalElement, rendering: Rendering): void {
  rendering.unstorable++;
  if (rendering.isPersonal || element['#is_button'] || element['#name'] === 'form_id') return;
  const { type, value, checked } = element['#attributes'];
  const isFixed = type === 'checkbox' || type === 'radio' || type === 'submit';
  rendering.isPersonal =
    isFilled(element['#value']) || isFilled(element['#errors']) || isFilled(isFixed ? checked : value);
}

export const isUserContext = (context: string) => /^user(?:\.|$)/.test(context);

function isFilled(value: unknown): boolean {
  return isPhpArray(value) ? Object.values(value).some(isFilled) : Boolean(value);
}
