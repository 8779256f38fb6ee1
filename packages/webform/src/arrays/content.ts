import { plainText, type StateCondition } from '@render-array/core';
import type { Field } from '../model/Model';
import { escapeHtml } from '../support/html';
import { pick, toFlag, toText, type Properties } from '../support/read';
import { buildStates, sharedAnswers } from './buildStates';
import { common } from './field';
import type { Builder, Place, Read } from './Scene';
import { withClass } from './shapes';

function block(place: Place, properties: Properties): Properties {
  return { ...pick(common(place), /^#(type|prefix|suffix|states|attributes)$/), ...properties };
}

export const markup: Builder = (place) =>
  block(place, {
    '#attributes': withClass(place.properties['#wrapper_attributes'], 'form-item', 'webform-markup'),
    '#markup': place.properties['#markup'],
  });

/** Drupal's text formats are not known here. Plain text stays text, and any other is filtered as `#markup` is. */
export const processedText: Builder = (place) => {
  const text = toText(place.properties['#text']);
  const isPlain = place.properties['#format'] === 'plain_text';
  return { ...markup(place), '#markup': isPlain ? `<p>${escapeHtml(text).replace(/\r?\n/g, '<br>')}</p>` : text };
};

export const message: Builder = (place) =>
  block(place, {
    '#status': toText(place.properties['#message_type']),
    '#content': { '#markup': place.properties['#message_message'] ?? '' },
    '#closable': toFlag(place.properties['#message_close']),
  });

export const horizontalRule: Builder = (place) =>
  block(place, { '#tag': 'hr', '#attributes': withClass(place.properties['#attributes'], 'webform-horizontal-rule') });

export const more: Builder = (place) =>
  block(place, {
    '#title': plainText(place.properties['#more_title']) || place.scene.t('webform_more', 'More'),
    '#content': { '#markup': place.properties['#more'] ?? '' },
  });

export const computed: Builder = (place) => {
  const { element, properties, scene } = place;
  const field = element as Field;
  const states = buildStates(place);
  const invisible: StateCondition = (...reader) =>
    sharedAnswers(scene, ...reader)
      .computed(field)
      .text.trim() === '';
  return {
    ...common(place),
    '#markup': '',
    '#compute': (read: Read, moment?: object) => scene.answers(read, moment).computed(field).html,
    '#states': toFlag(properties['#hide_empty']) ? { ...states, invisible } : states,
  };
};
