import { RenderArrayError } from '@render-array/core';
import type { Answers } from '../model/Answers';
import type { Field, Model, RenderTemplate } from '../model/Model';
import { isLimitError } from '../support/limits';
import { toText, type Properties } from '../support/read';
import { replaceTokens } from '../tokens/replaceTokens';

/** Older forms keep the template in `#value`. */
export function templateOf(properties: Properties): string {
  return toText(properties['#template'] ?? properties['#value']);
}

/** Only the answers that a template names are read, so that typing elsewhere does not run it again. */
export function fieldsInTwig(template: string, field: Field, { fields }: Model): Field[] {
  const takesAll = /\bdata\b(?!\.\w|\[['"]\w+['"]\])/.test(template);
  const keys = takesAll ? fields.keys() : new Set(template.match(/\w+/g));
  return [...keys].flatMap((key) => (key !== field.key && fields.get(key)) || []);
}

export function renderTwig(template: string, field: Field, answers: Answers): string {
  const { model } = answers;
  const named = fieldsInTwig(template, field, model);
  const data = Object.fromEntries(named.map((other) => [other.key, answers.value(other) ?? '']));
  if (template.includes('elements_flattened')) answers.spend(model.fields.size * 10, field.path);
  const context = {
    data,
    ...(template.includes('elements_flattened') && { elements_flattened: flattened(model) }),
    webform: { id: model.id, title: model.title },
    ...tokenContext(template, answers),
  };
  try {
    return model.options.renderTemplate?.(inlineTokens(template), context, answers) ?? '';
  } catch (error) {
    if (isLimitError(error)) throw error;
    // Half-typed answers can make a template fail, as in a division by zero. Drupal computes what it stores.
    return '';
  }
}

/** Why a template cannot be run, whatever the answers. */
export function whyTwigFails(properties: Properties, render: RenderTemplate, batch: object): string | undefined {
  try {
    render(inlineTokens(templateOf(properties)), { data: {} }, batch);
  } catch (error) {
    if (isLimitError(error)) throw error;
    if (error instanceof RenderArrayError && error.code === 'syntax')
      return `Only Drupal can compute this. ${error.message}`;
  }
}

/** Templates look up titles and the labels of options here. */
function flattened({ fields }: Model): Properties {
  return Object.fromEntries([...fields].map(([key, { properties }]) => [key, properties]));
}

const TOKEN_CALL = /\bwebform_token\(\s*['"](\[[^'"]+\])['"][^()]*\)/g;

/** `webform_token('[…]', …)` is a function of Webform's own, so each call becomes a variable that holds its result. */
function inlineTokens(template: string): string {
  let count = 0;
  return template.replace(TOKEN_CALL, () => `_tokens[${count++}]`);
}

function tokenContext(template: string, answers: Answers): { _tokens: string[] } {
  const calls = [...template.matchAll(TOKEN_CALL)];
  return { _tokens: calls.map(([, token = '']) => replaceTokens(token, answers.model, { answers })) };
}
