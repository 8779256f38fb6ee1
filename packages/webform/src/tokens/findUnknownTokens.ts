import type { Model, WebformElement } from '../model/Model';
import type { WebformSettings } from '../source/WebformSettings';
import { toText } from '../support/read';
import { replaceTokens } from './replaceTokens';

/** Properties that hold markup, in which a token's value has to be escaped. */
export const MARKUP_PROPERTIES =
  /^#(\w+__)?(title|description|markup|text|help|help_title|more|more_title|message_message|terms_title|terms_content|field_prefix|field_suffix|prefix|suffix)$/;

/** The tokens in what a visitor sees of an element that have no value here. */
export function findUnknownTokens({ type, properties }: WebformElement, model: Model): string[] {
  const found = new Set<string>();
  for (const [name, text] of Object.entries(properties)) {
    const isSeen =
      MARKUP_PROPERTIES.test(name) || (/^#(placeholder|default_value|template)$/.test(name) && type !== 'hidden');
    if (isSeen && typeof text === 'string') replaceTokens(text, model, { unknown: (token) => (found.add(token), '') });
  }
  return [...found];
}

/** The same for a confirmation. The submission's UUID is known by then. */
export function findUnknownInConfirmation(settings: WebformSettings, model: Model): string[] {
  const found = new Set<string>();
  for (const text of [settings.confirmation_title, settings.confirmation_message, settings.confirmation_url])
    replaceTokens(toText(text), model, { unknown: (token) => (found.add(token), '') });
  found.delete('[webform_submission:uuid]');
  return [...found];
}
