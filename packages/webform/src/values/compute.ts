import { plainText } from '@render-array/core';
import type { Field } from '../model/Model';
import { escapeHtml } from '../support/html';
import { toText } from '../support/read';
import { replaceTokens } from '../tokens/replaceTokens';
import type { Answers } from './evaluate';

/** What a computed element comes to: as markup in which answers are escaped, and as the text that is stored. */
export function compute(field: Field, answers: Answers): { html: string; text: string } {
  const template = toText(field.properties['#template'] ?? field.properties['#value']);
  const mode = field.properties['#mode'];
  const isHtml = mode === 'html' || (mode !== 'text' && /<[a-z][^<>]*>/i.test(template));
  const rendered =
    field.type === 'webform_computed_twig'
      ? renderTwig(template, field, answers)
      : replaceTokens(isHtml ? template : template.replace(/[&<>]/g, escapeHtml), answers.model, {
          answers,
          escape: escapeHtml,
        });

  const whitespace = field.properties['#whitespace'];
  const html =
    whitespace === 'spaceless'
      ? rendered.replace(/>\s+</g, '><').trim()
      : whitespace === 'trim'
        ? rendered.trim()
        : rendered;
  if (isHtml) return { html, text: html };
  const text = plainText(html.replaceAll('<', '&lt;'));
  return { html: escapeHtml(text).replace(/\r?\n/g, '<br>'), text };
}

function renderTwig(template: string, field: Field, answers: Answers): string {
  const { model } = answers;
  // Only the answers that the template names are read, so that typing elsewhere does not run it again.
  const words = new Set(template.match(/\w+/g));
  const takesAll = /\bdata\b(?!\.\w|\[['"]\w+['"]\])/.test(template);
  const named = [...model.fields.values()].filter((other) => other !== field && (takesAll || words.has(other.key)));
  const data = Object.fromEntries(named.map((other) => [other.key, answers.value(other) ?? '']));
  try {
    return (
      model.options.renderTemplate?.(inlineTokens(template), {
        data,
        webform: { id: model.id, title: model.title },
        ...tokenContext(template, answers),
      }) ?? ''
    );
  } catch {
    // Half-typed answers can make a template fail, as in a division by zero. Drupal computes what it stores.
    return '';
  }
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
