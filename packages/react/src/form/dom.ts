import type { Field, FormStore } from '@render-array/core/internal';

/** `closest`, for a target that may be a form. */
export function closest(target: EventTarget | null | undefined, selector: string): HTMLElement | undefined {
  const isElement = !!target && 'closest' in target;
  return (isElement && (Element.prototype.closest.call(target, selector) as HTMLElement | null)) || undefined;
}

/** The id that a field's control, or the tag around its parts, has on the page. */
export function idOf({ idPrefix }: FormStore, { element, control }: Field): string {
  return idPrefix + ((control && (element['#attributes'].id as string | undefined)) ?? element['#id']);
}
