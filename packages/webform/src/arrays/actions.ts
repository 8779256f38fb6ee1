import { plainText, type StateCondition } from '@render-array/core';
import type { MouseEvent } from 'react';
import { canSubmitFrom, pageAfter, pageBefore, PREVIEW, previewMode, wizardPages } from '../answers/pages';
import { member, toFlag, type Properties } from '../support/read';
import { actionButton } from './actionButton';
import { buildStates } from './buildStates';
import type { Builder, Scene } from './Scene';
import { modifier, withChildren, withClass } from './shapes';

export const actions: Builder = (place) => ({
  ...buildActions(place.properties, place.scene),
  '#states': buildStates(place),
});

/** The buttons of the page that is shown, worded by a `webform_actions` element's properties. */
export function buildActions(properties: Properties, scene: Scene): Properties {
  const { model, page, t, actions } = scene;
  const pageProperties = model.pages.find(({ key }) => key === page)?.properties ?? {};
  const label = (name: string, fallback: string, side?: 'prev' | 'next') => {
    const written = [
      pageProperties[`#${side}_button_label`],
      properties[`#${name}__label`],
      member(model.settings, `${name}_button_label`),
    ];
    return written.map(plainText).find(Boolean) ?? fallback;
  };
  const attributes = (name: string) =>
    withClass(properties[`#${name}__attributes`], `webform-button--${modifier(name)}`);
  const plain = (name: string, action: string, text: string, act: () => void) =>
    [name, actionButton(action, text, act, attributes(name))] as const;
  const forward = (name: string, action: string, text: string, visible?: StateCondition) =>
    [
      name,
      {
        '#type': 'submit',
        '#value': text,
        '#button_type': name === 'preview_next' && previewMode(model) === 'optional' ? undefined : 'primary',
        '#attributes': { ...attributes(name), 'data-ra-action': action, onClick: addSeconds },
        '#states': visible && { visible },
      },
    ] as const;

  // Where every later page has conditions, the answers on this one decide which buttons it has.
  const later = wizardPages(model, page).after;
  const isOpen = later.length > 0 && later.every(({ conditions }) => conditions.visible);
  const mayBeLast = later.length === 0 || isOpen;
  const isLast = (wanted: boolean): StateCondition | undefined =>
    isOpen ? (read) => ((pageAfter(page, scene.answers(read)) ?? PREVIEW) === PREVIEW) === wanted : undefined;

  const back = page === PREVIEW ? 'preview_prev' : 'wizard_prev';
  const buttons = [
    actions.saveDraft && plain('draft', 'draft', label('draft', t('webform_draft', 'Save draft')), actions.saveDraft),
    pageBefore(page, scene.answers()) !== undefined &&
      plain(back, 'previous', label(back, t('webform_previous', 'Previous'), 'prev'), actions.goBack),
    later.length > 0 &&
      forward('wizard_next', 'next', label('wizard_next', t('webform_next', 'Next'), 'next'), isLast(false)),
    mayBeLast &&
      page !== PREVIEW &&
      previewMode(model) !== 'none' &&
      forward('preview_next', 'preview', label('preview_next', t('webform_preview', 'Preview')), isLast(true)),
    mayBeLast &&
      canSubmitFrom(page, model) &&
      forward('submit', 'submit', label('submit', t('webform_submit', 'Submit')), isLast(true)),
    toFlag(model.settings.form_reset) &&
      plain('reset', 'reset', label('reset', t('webform_reset', 'Reset')), actions.reset),
  ];
  const shown = buttons.flatMap((entry): [string, Properties][] =>
    entry && !toFlag(properties[`#${entry[0]}_hide`])
      ? [[entry[0], { ...entry[1], '#parents': [`webform-${entry[0]}`] }]]
      : [],
  );
  const array = {
    '#type': 'webform_actions',
    '#attributes': withClass(properties['#attributes'], 'form-actions', 'webform-actions'),
  };
  return withChildren(array, shown);
}

/** Once a page has been sent, Drupal holds each time with its seconds. The submit that follows reads them. */
function addSeconds({ currentTarget: { form } }: MouseEvent<HTMLInputElement>): void {
  const times = form ? Element.prototype.querySelectorAll.call(form, 'input[type="time"]') : [];
  for (const time of times as Iterable<HTMLInputElement>) if (time.value.length === 5) time.value += ':00';
}
