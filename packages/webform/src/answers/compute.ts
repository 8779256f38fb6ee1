import { plainText } from '@render-array/core';
import type { Answers, Computed } from '../model/Answers';
import type { Field, Model } from '../model/Model';
import { escapeHtml } from '../support/html';
import { replaceTokens } from '../tokens/replaceTokens';
import { fieldsInTwig, renderTwig, templateOf } from './renderTwig';

/** The fields whose answers a computed element's template may read. */
export function fieldsInTemplate(field: Field, model: Model): Field[] {
  const template = templateOf(field.properties);
  if (field.type === 'webform_computed_twig') return fieldsInTwig(template, field, model);
  const keys = new Set([...template.matchAll(/\[webform_submission:values(?::([^:[\]]+)|])/g)].map(([, key]) => key));
  return [...keys].flatMap((key) => (key === undefined ? [...model.fields.values()] : (model.fields.get(key) ?? [])));
}

export function compute(field: Field, answers: Answers): Computed {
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

  answers.spend(rendered.length, field.path);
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
