import type { Model } from '../model/Model';
import { escapeHtml } from '../support/html';
import { mapValues, type Properties } from '../support/read';
import type { Answers } from '../model/Answers';
import { MARKUP_PROPERTIES } from './findUnknownTokens';
import { replaceTokens } from './replaceTokens';

/** An element's properties with the tokens in its wording and its limits replaced. */
export function replaceTokensIn(properties: Properties, scene: { model: Model; answers(): Answers }): Properties {
  const replace = (text: unknown, escape?: typeof escapeHtml) =>
    typeof text === 'string' && text.includes('[')
      ? replaceTokens(text, scene.model, { answers: scene.answers(), escape })
      : text;
  // A select prints its options as text, and the other elements as markup.
  const escapeOption = /select/.test(String(properties['#type'])) ? undefined : escapeHtml;
  return mapValues(properties, (value, name) => {
    if (MARKUP_PROPERTIES.test(name)) return replace(value, escapeHtml);
    if (/^#(options|questions|answers)$/.test(name)) return mapValues(value, (label) => replace(label, escapeOption));
    return /(placeholder|[#_]min|[#_]max)$/.test(name) ? replace(value) : value;
  });
}
