import { actions } from './actions';
import { buttons, checkboxes, imageSelect, oneOrSeveral, radios, scale, select } from './choices';
import { flexbox, section, table } from './containers';
import { computed, horizontalRule, markup, message, more, processedText } from './content';
import { date, datelist, datetime, time } from './dates';
import { file } from './file';
import { likert } from './likert';
import { number, range, rating } from './numbers';
import { withOther } from './other';
import type { Builder } from './Scene';
import { autocomplete, entityAutocomplete } from './autocomplete';
import { emailConfirm, emailMultiple, terms, text } from './text';

/** The types that need more than their properties passed on. */
export const builders: Record<string, Builder> = {
  checkboxes,
  date,
  datelist,
  datetime,
  email: text,
  entity_autocomplete: entityAutocomplete,
  managed_file: file,
  markup,
  number,
  password: text,
  processed_text: processedText,
  radios,
  range,
  search: text,
  select,
  table,
  tableselect: oneOrSeveral,
  tel: text,
  textarea: text,
  textfield: text,
  url: text,
  webform_actions: actions,
  webform_audio_file: file,
  webform_autocomplete: autocomplete,
  webform_buttons: buttons,
  webform_buttons_other: withOther('buttons', 'radios', buttons),
  webform_checkboxes_other: withOther('checkboxes', 'checkboxes', checkboxes),
  webform_codemirror: text,
  webform_computed_token: computed,
  webform_computed_twig: computed,
  webform_document_file: file,
  webform_email_confirm: emailConfirm,
  webform_email_multiple: emailMultiple,
  webform_entity_checkboxes: checkboxes,
  webform_entity_radios: radios,
  webform_entity_select: select,
  webform_flexbox: flexbox,
  webform_horizontal_rule: horizontalRule,
  webform_image_file: file,
  webform_image_select: imageSelect,
  webform_likert: likert,
  webform_markup: markup,
  webform_message: message,
  webform_more: more,
  webform_radios_other: withOther('radios', 'radios', radios),
  webform_rating: rating,
  webform_scale: scale,
  webform_section: section,
  webform_select_other: withOther('select', 'select', select),
  webform_table: table,
  webform_term_checkboxes: checkboxes,
  webform_term_select: select,
  webform_terms_of_service: terms,
  webform_time: time,
  webform_toggles: checkboxes,
  webform_video_file: file,
};
