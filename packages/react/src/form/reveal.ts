import { firstControl, openAround, publish, type Field } from '@render-array/core/internal';
import { closest, idOf } from './dom';
import type { FormPage } from './FormPage';
import { controlOf } from './nativeControls';

const FOCUSABLE = 'input, select, textarea, button, a[href], [tabindex], [contenteditable]';
const UNREACHABLE = ':disabled, [type="hidden"], [aria-hidden="true"]';

/** Opens every native `details` around a tag. The store does not know those that stand in markup. */
export function reveal(tag: Element | null | undefined): void {
  for (let outer = closest(tag, 'details'); outer; outer = closest(outer.parentElement, 'details'))
    (outer as HTMLDetailsElement).open = true;
}

/** What takes focus for a field: its native control, or else whatever a widget gave the field's id. */
function tagOf(page: FormPage, field: Field): HTMLElement | undefined {
  const { store } = page;
  const target = firstControl(field) ?? field;
  const natives = page.controls().filter((native) => target.control && controlOf(store, native) === target.control);
  // A file field that is full has buttons in place of its input.
  const marked = [target, field].flatMap((one) => document.getElementById(idOf(store, one)) ?? []);
  const candidates = [...marked.slice(0, 1), ...natives, ...marked].flatMap((tag) =>
    closest(tag, FOCUSABLE) === tag ? tag : [...Element.prototype.querySelectorAll.call(tag, FOCUSABLE)],
  );
  return candidates.find((tag) => !tag.matches(UNREACHABLE)) as HTMLElement | undefined;
}

/** Opens what a field is in, and gives it focus. */
export function focusField(page: FormPage, field: Field): void {
  const { store } = page;
  const focus = () => {
    const tag = tagOf(page, page.store.form.fields.get(field.path) ?? field);
    reveal(tag);
    tag?.focus();
    return !!tag?.matches(':focus');
  };
  openAround(store, field);
  publish(store.memory);
  // A tab or an accordion shows its content in the next render, and may take a frame more to animate it.
  if (!focus()) void page.settle().then(() => focus() || requestAnimationFrame(focus));
}
