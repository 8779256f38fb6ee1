import { defineElement, elementDefinition, isTrue, type ElementDefinition } from '@render-array/core';

/** A type of core's, with other defaults. */
function like(type: string, defaults?: Record<string, unknown>): ElementDefinition {
  const base = elementDefinition(type);
  return defineElement({ ...base, defaults: { ...base?.defaults, ...defaults } });
}

const wrappedIn = (hook: string) => defineElement({ defaults: { '#theme_wrappers': [hook] } });
const themedAs = (hook: string) => defineElement({ defaults: { '#theme': hook } });
const each = (types: string, definition: ElementDefinition) =>
  Object.fromEntries(types.split(' ').map((type) => [`webform_${type}`, definition]));

const rating = defineElement({
  ...like('range', { '#theme': 'input__range__rating', '#theme_wrappers': ['webform_rating_stars', 'form_element'] }),
  // No stars is no answer, and core counts the number 0 as none.
  value: (element, input) => Number(input ?? element['#default_value']) || 0,
});

/** Drupal prints this box with an empty `value`, so that it is posted at all is what counts. */
const terms = defineElement({
  ...like('checkbox', { '#return_value': '' }),
  value: (element, input) => (input === undefined ? isTrue(element['#default_value']) : input !== null),
});

const signature = defineElement({
  defaults: { '#input': true, '#theme': 'webform_signature', '#theme_wrappers': ['form_element'] },
  value: (_element, input) => (typeof input === 'string' ? input : undefined),
});

/** Webform's element types, on core's. Their parts and checks are put in as a page is built. */
export const elements: Record<string, ElementDefinition> = {
  ...each('address contact custom_composite height likert link mapping multiple name telephone', wrappedIn('fieldset')),
  ...each('buttons_other checkboxes_other email_confirm radios_other select_other', wrappedIn('container')),
  ...each('actions card flexbox markup table_row wizard_page', wrappedIn('container')),
  ...each('audio_file document_file image_file video_file', like('managed_file')),
  ...each('autocomplete email_multiple', like('textfield')),
  ...each('buttons entity_radios scale', like('radios')),
  ...each('entity_checkboxes term_checkboxes toggles', like('checkboxes')),
  ...each('entity_select term_select', like('select')),
  ...each('computed_token computed_twig', like('item', { '#theme': 'webform_computed' })),
  captcha: themedAs('webform_captcha'),
  processed_text: wrappedIn('container'),
  webform_codemirror: like('textarea'),
  webform_horizontal_rule: like('html_tag'),
  webform_message: themedAs('webform_message'),
  webform_more: themedAs('webform_element_more'),
  webform_rating: rating,
  webform_same: like('checkbox'),
  webform_section: wrappedIn('webform_section'),
  webform_signature: signature,
  webform_table: wrappedIn('form_element'),
  webform_terms_of_service: terms,
  webform_time: like('date'),
  webform_toggle: like('checkbox'),
};
