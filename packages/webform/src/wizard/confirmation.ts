import { plainText } from '@render-array/core';
import type { WebformResult } from '../client/WebformClient';
import { escapeHtml } from '../support/html';
import { toFlag, toMap, toText } from '../support/read';
import { encodeForUrl, replaceTokens } from '../tokens/replaceTokens';
import type { Answers } from '../model/Answers';

/** What a form says and does once it has been sent. */
export interface Confirmation {
  /** Whether it takes the form's place, stands above an empty form, or is not shown. */
  place: 'instead' | 'above' | 'nowhere';
  title: string;
  markup: string;
  /** The label of the way back: `''` for the usual one, and nothing for no way back. */
  back?: string;
  url?: string;
}

export function readConfirmation(answers: Answers, { sid = '', confirmation }: WebformResult): Confirmation {
  const { model } = answers;
  // Drupal's reply knows better than the source, and the application better than both.
  const settings = { ...model.settings, ...withoutBlanks(toMap(confirmation)), ...model.options.settings };
  const type = toText(settings.confirmation_type);
  const fill = (text: unknown, escape: (value: string) => string) =>
    replaceTokens(
      toText(text).replaceAll('[webform_submission:uuid]', () => escape(toText(sid))),
      model,
      { answers, escape },
    );
  return {
    place: type === 'none' ? 'nowhere' : type === 'message' || type === 'modal' ? 'above' : 'instead',
    title: plainText(fill(settings.confirmation_title, escapeHtml)),
    markup: fill(settings.confirmation_message, escapeHtml),
    back: toFlag(settings.confirmation_back, true) ? plainText(settings.confirmation_back_label) : undefined,
    url: type.startsWith('url') ? safeUrl(fill(settings.confirmation_url, encodeForUrl)) : undefined,
  };
}

function withoutBlanks(settings: Record<string, unknown>) {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== ''));
}

/** Only a path or a web address, since an application will navigate to it. */
function safeUrl(written: string): string | undefined {
  const url = written
    .trim()
    .replace(/^<front>/, '/')
    .replace(/^(internal|base):\/?/, '/');
  try {
    return url !== '' && /^https?:$/.test(new URL(url, 'https://base.invalid').protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}
