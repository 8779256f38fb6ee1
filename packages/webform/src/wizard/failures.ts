import type { Translate } from '@render-array/core';
import { WebformError } from '../client/WebformError';
import type { WebformProps } from './WebformProps';

export function reportFailure(error: unknown, { onError = console.error }: WebformProps): void {
  onError(error);
}

/** What to tell a visitor whose answers were not taken. An error's own message is for the developer. */
export function failureText(error: unknown, t: Translate): string {
  const { code, reason, mayBeStored }: Partial<WebformError> = error instanceof WebformError ? error : {};
  if (reason && (code === 'closed' || code === 'limit' || code === 'refused')) return reason;
  if (code === 'limit') return t('webform_limit', 'This form has been sent already, and cannot be sent again.');
  if (code === 'forbidden' || code === 'csrf') {
    return t('webform_forbidden', 'You may not send this form. Your answers are still here; you may need to sign in.');
  }
  if (mayBeStored) {
    return t('webform_timeout', 'No reply came, so the form may or may not have arrived. Your answers are still here.');
  }
  if (code === 'network') return t('webform_network', 'The connection failed. Your answers are still here; try again.');
  return t('submit_failed', 'The form could not be sent. Your answers are still here; try again.');
}
