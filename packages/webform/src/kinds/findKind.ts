import type { WebformElement } from '../model/Model';
import { isComposite } from '../model/compositeParts';
import { own, toFlag } from '../support/read';
import { choice, choices, likert, withOther } from './choices';
import { composite, height } from './composite';
import { date, datelist, datetime, time } from './dates';
import { entities, entity } from './entities';
import { file, files } from './files';
import type { Kind } from '../model/Kind';
import { rows } from './rows';
import {
  checkbox,
  computed,
  emailConfirm,
  formattedText,
  opaque,
  password,
  range,
  rating,
  signature,
  text,
} from './scalars';

/** A kind, or one for a single value and one for `#multiple`. */
const KINDS: Record<string, Kind | [Kind, Kind]> = {
  checkbox,
  checkboxes: choices,
  color: text,
  date,
  datelist,
  datetime,
  email: text,
  entity_autocomplete: entity,
  hidden: text,
  managed_file: [file, files],
  number: text,
  password,
  password_confirm: password,
  radios: choice,
  range,
  search: text,
  select: [choice, choices],
  tableselect: [choice, choices],
  tel: text,
  text_format: formattedText,
  textarea: text,
  textfield: text,
  url: text,
  value: text,
  webform_audio_file: [file, files],
  webform_autocomplete: text,
  webform_buttons: choice,
  webform_buttons_other: withOther('buttons', choice),
  webform_checkboxes_other: withOther('checkboxes', choices),
  webform_codemirror: text,
  webform_computed_token: computed,
  webform_computed_twig: computed,
  webform_document_file: [file, files],
  webform_email_confirm: emailConfirm,
  webform_email_multiple: text,
  webform_entity_checkboxes: choices,
  webform_entity_radios: choice,
  webform_entity_select: [choice, choices],
  webform_height: height,
  webform_image_file: [file, files],
  webform_image_select: [choice, choices],
  webform_likert: likert,
  webform_radios_other: withOther('radios', choice),
  webform_rating: rating,
  webform_same: checkbox,
  webform_scale: choice,
  webform_select_other: [withOther('select', choice), withOther('select', choices)],
  webform_signature: signature,
  webform_term_checkboxes: choices,
  webform_term_select: [choice, choices],
  webform_terms_of_service: checkbox,
  webform_time: time,
  webform_toggle: checkbox,
  webform_toggles: choices,
  webform_variant: text,
  webform_video_file: [file, files],
};

const HOLDS_NO_ANSWER =
  /^(|actions|button|captcha|container|details|fieldset|html_tag|item|label|link|markup|more_link|processed_text|status_messages|submit|table|vertical_tabs|view|webform_(actions|attachment_\w+|card|flexbox|horizontal_rule|markup|message|more|section|table|table_row|wizard_page))$/;

/** How an element holds its answer, if it holds one. */
export function findKind(element: WebformElement): Kind | undefined {
  const { type, properties, parts, children } = element;
  if (HOLDS_NO_ANSWER.test(type)) return undefined;
  if (type === 'entity_autocomplete' && toFlag(properties['#tags'])) return entities;
  const found = own(KINDS, type) ?? (parts.length > 0 ? composite : undefined);
  if (!found) return children.length > 0 ? undefined : opaque;
  if (Array.isArray(found)) return found[toFlag(properties['#multiple'], type === 'tableselect') ? 1 : 0];
  const hasRows = type === 'webform_custom_composite' || (!found.ownsMultiple && toFlag(properties['#multiple']));
  return hasRows ? rows(found) : found;
}

export function isBuiltIn(type: string): boolean {
  return HOLDS_NO_ANSWER.test(type) || own(KINDS, type) !== undefined || isComposite(type);
}
