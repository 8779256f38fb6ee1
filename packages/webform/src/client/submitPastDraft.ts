import { isBlank } from '../kinds/answers';
import type { Model } from '../model/Model';
import { own, toFlag, toText, type Properties } from '../support/read';
import type { WebformResult } from './WebformClient';
import { WebformError } from './WebformError';

/** The requests of one submission, each with the same answers. */
export interface Writes {
  submit(): Promise<WebformResult>;
  saveDraft(): Promise<WebformResult>;
  patch(sid: string): Promise<WebformResult>;
  /** Never fails: a draft that the visitor may not delete stays. */
  discard(sid: string): Promise<void>;
}

/**
 * While a visitor has a draft, Webform REST validates their latest draft and then stores what was posted. So the
 * answers go into a draft first: the one that is known, or else a new one.
 */
export async function submitPastDraft(writes: Writes, known?: string): Promise<WebformResult> {
  const patched = known === undefined ? undefined : await writes.patch(known).catch(unlessRefused);
  if (patched?.errors) return patched;
  const added = patched ? undefined : await addDraft(writes);
  if (added?.errors) return added;
  const result = await writes.submit();
  const spent = [added?.sid, result.sid === undefined ? undefined : known];
  await Promise.all(spent.map((sid) => sid !== undefined && writes.discard(sid)));
  return result;
}

export function allowsOneSubmission({ settings }: Model): boolean {
  return toFlag(settings.limit_user_unique) || toFlag(settings.limit_total_unique);
}

export function oneSubmissionError(): WebformError {
  const message =
    'The webform allows one submission and has it, and Webform REST cannot edit it without its UUID. Use client.update.';
  return new WebformError('limit', message);
}

/** Whether Drupal misses an answer that was sent, as it does when it looks at a draft instead, on a form that may have one. */
export function missesSentAnswer({ errors = {} }: WebformResult, body: Properties, model: Model): boolean {
  const { draft = model.isFromRest ? 'unknown' : 'none' } = model.settings;
  if (draft === 'none') return false;
  return Object.entries(errors).some(([key, message]) => {
    const wording = toText(model.fields.get(key)?.properties['#required_error']);
    return !isBlank(own(body, key)) && (/\brequired\b/i.test(message) || message === wording);
  });
}

async function addDraft(writes: Writes): Promise<WebformResult> {
  try {
    return await writes.saveDraft();
  } catch (error) {
    if (!(error instanceof WebformError)) throw error;
    // Without drafts, what Drupal would go on with is the one submission that the form allows.
    if (error.code === 'drafts_disabled') throw oneSubmissionError();
    // At most a draft was stored.
    throw new WebformError(error.code, error.message, { ...error, cause: error, mayBeStored: false });
  }
}

/** The visitor may lack the permission to update, or the site the resource. A new draft needs neither. */
function unlessRefused(error: unknown): undefined {
  if (!(error instanceof WebformError)) throw error;
}
