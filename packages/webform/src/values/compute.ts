import { plainText } from '@render-array/core';
import type { Field } from '../model/Model';
import { escapeHtml } from '../support/html';
import { replaceTokens } from '../tokens/replaceTokens';
import type { Answers } from './evaluate';
import { renderTwig, templateOf } from './renderTwig';

/** What a computed element comes to: as markup in which answers are escaped, and as the text that is stored. */
export function compute(field: Field, answers: Answers): { html: string; text: string } {
  const template = templateOf(field.properties);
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
