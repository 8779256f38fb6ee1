import { plainText } from '@render-array/core';
import { describeAnswer } from '../kinds/answers';
import { checkbox, computed } from '../kinds/scalars';
import type { Field, WebformElement } from '../model/Model';
import { toFlag, toList, toText, type Properties } from '../support/read';
import { replaceTokensIn } from '../tokens/replaceTokensIn';
import type { Scene } from './Scene';

/** The answers as text, by page. */
export function buildPreview(scene: Scene): Properties {
  const { model, t, actions } = scene;
  const { settings } = model;
  const answers = scene.answers();
  const excluded = toList(settings.preview_excluded_elements);
  const titleOf = ({ properties, key }: WebformElement) =>
    plainText(replaceTokensIn({ '#title': properties['#title'] }, scene)['#title']) || key;

  function linesOf(field: Field): string[] {
    const value = answers.value(field);
    if (field.kind === computed)
      return [plainText(answers.computed(field).html.replaceAll('<br>', '\n'))].filter(Boolean);
    const isLeftOut = field.kind === checkbox && !toFlag(value) && toFlag(settings.preview_exclude_empty_checkbox);
    return isLeftOut ? [] : describeAnswer(value, field, model);
  }

  const isListed = (field: Field) =>
    field.access &&
    !/^(hidden|webform_variant)$/.test(field.type) &&
    !/^(form|none)$/.test(toText(field.properties['#display_on'])) &&
    !excluded.includes(field.key) &&
    answers.isVisible(field);
  const fields = [...model.fields.values()].filter(isListed);
  const sections = [...new Set(fields.map(({ page }) => page))].map((page) => ({
    key: page?.key ?? '',
    title: page && titleOf(page),
    onEdit: page && toFlag(settings.wizard_preview_link) ? () => actions.goTo(page.key) : undefined,
    items: fields
      .filter((field) => field.page === page)
      .map((field) => ({ key: field.key, title: titleOf(field).replace(/[{}]/g, ''), lines: linesOf(field) }))
      .filter(({ lines }) => lines.length > 0 || !toFlag(settings.preview_exclude_empty, true)),
  }));

  const wording = replaceTokensIn({ '#title': settings.preview_title, '#markup': settings.preview_message }, scene);
  const standard = { '#plain_text': t('webform_preview_message', 'Check your answers. They have not been sent yet.') };
  return {
    '#theme': 'webform_preview',
    '#title': plainText(wording['#title']) || t('webform_preview', 'Preview'),
    '#message': wording['#markup'] ? { '#markup': wording['#markup'] } : standard,
    '#sections': sections.filter(({ items }) => items.length > 0),
  };
}
