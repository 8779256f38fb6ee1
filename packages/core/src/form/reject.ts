import type { DrupalElement } from '../array/DrupalElement';
import type { FormState } from '../contracts/FormState';
import type { MessageValues } from '../contracts/Messages';
import { plainText } from '../markup/plainText';

/** Sets one of our own errors, with the element's title as `@title`. The array's own wording wins where it has one. */
export function reject(
  element: DrupalElement,
  formState: FormState,
  code: string,
  english: string,
  values?: MessageValues,
  ownWording?: unknown,
): void {
  const title = plainText(element['#title']).trim() || formState.t('untitled', 'This field');
  formState.setError(element, plainText(ownWording) || formState.t(code, english, { title, ...values }), code);
}

export function rejectUnknownChoice(element: DrupalElement, formState: FormState, isKnown: boolean): void {
  if (!isKnown) reject(element, formState, 'choice', '@title must be one of the options.');
}
