import { WebformError } from './WebformError';

/** An id may come from a visitor's address bar, so it must not be able to name another route. */
export function route(...segments: string[]): string {
  for (const segment of segments) {
    if (!segment || /[./\\]/.test(segment))
      throw new WebformError('not_found', `"${segment}" is no machine name or UUID.`);
  }
  return `/webform_rest/${segments.map(encodeURIComponent).join('/')}?_format=json`;
}
