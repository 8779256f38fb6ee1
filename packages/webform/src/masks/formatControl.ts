import type { Mask } from './readMask';

const SIGNIFICANT = /[\p{L}\d]/gu;

/** Formats what was just typed, and leaves the caret after the same letter or digit. */
export function formatControl(control: HTMLInputElement, mask: Mask, event: Event): void {
  // Putting punctuation back as it is deleted would trap the caret behind it.
  const { isComposing, inputType = '' } = event as Partial<InputEvent>;
  const formatted = isComposing || inputType.startsWith('delete') ? control.value : mask.format(control.value);
  if (formatted === control.value) return;

  const typed = control.value.slice(0, control.selectionStart ?? undefined);
  const last = [...formatted.matchAll(SIGNIFICANT)][(typed.match(SIGNIFICANT)?.length ?? 0) - 1];
  const caret = typed === control.value ? formatted.length : (last?.index ?? -1) + 1;
  control.value = formatted;
  if (control.selectionStart !== null) control.setSelectionRange(caret, caret);
}
