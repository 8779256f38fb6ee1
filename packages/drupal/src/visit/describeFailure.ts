import { DrupalError } from '../client/DrupalError';
import type { Visit } from './Visit';

/** What to tell a visitor whose request failed, with this error or this status. The application hears of an error too. */
export function describeFailure({ options }: Visit, failure: unknown, request: 'load' | 'ajax' | 'submit'): string {
  const { t, report, onError } = options;
  const error = failure instanceof DrupalError ? failure : undefined;
  const status = typeof failure === 'number' ? failure : error?.status;
  if (typeof failure !== 'number') report('', failure instanceof Error ? failure.message : String(failure));
  if (error) onError?.(error);

  const failed = {
    load: t('drupal_load_failed', 'The page could not be loaded.'),
    ajax: t('ajax_failed', 'The form could not be updated. Your answers are still here; try again.'),
    submit: t('submit_failed', 'The form could not be sent. Your answers are still here; try again.'),
  }[request];
  const unsure = t('drupal_submit_unsure', 'The form may have been saved all the same. Your answers are still here.');
  const mayBeSaved = request === 'submit' ? unsure : failed;

  if (error?.code === 'timeout') return `${t('drupal_timeout', 'The site took too long to answer.')} ${mayBeSaved}`;
  if (error?.code === 'network' || status === 409)
    return `${t('drupal_network', 'The connection failed.')} ${mayBeSaved}`;
  if (status === 503) return `${t('drupal_unavailable', 'The site is under maintenance, or unavailable.')} ${failed}`;
  if (status === 413) return `${t('drupal_too_large', 'The files are too large for the site.')} ${failed}`;
  if (status && status >= 500) {
    return `${t('drupal_server_error', 'The site had an error (@status).', { status })} ${mayBeSaved}`;
  }
  if (request !== 'load' && (status === 401 || status === 403)) {
    const english = 'Your session has expired, or you may no longer do this. Log in again in another tab.';
    return `${t('drupal_denied', english)} ${failed}`;
  }
  if (typeof failure === 'number')
    return `${t('drupal_refused', 'The site refused (@status).', { status: failure })} ${failed}`;
  return error ? `${error.code === 'path' ? failed : mayBeSaved} ${error.message}` : failed;
}
