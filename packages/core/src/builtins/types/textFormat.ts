import { childKeys, addChildren } from '../../array/children';
import { fromOrderedEntries } from '../../array/keyOrder';
import { toTexts } from '../../array/lists';
import { getPath } from '../../array/paths';
import { toText, isPhpArray } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { describedByParent } from '../shared/controls';
import { fieldVariables, addClass } from '../shared/fieldVariables';
import { containerType } from './container';
import { selectType } from './select';
import { textareaType } from './textarea';
import { textfieldType } from './textfield';

/** What belongs to the whole element. Every other property goes to its text control. */
const OUTER =
  /^#(?:type|id|name|path|parents|array_parents|tree|weight|description|prefix|suffix|states|group|attached|cache|process|pre_render|post_render|after_build|element_validate|value|value_callback|theme|theme_wrappers|key_order|defaults_loaded)$/;

const textFormat = defineElement({
  defaults: { '#input': true, '#base_type': 'textarea', '#theme_wrappers': ['text_format_wrapper'] },
  process(element, formState) {
    const allowed = element['#allowed_formats'] ? toTexts(element['#allowed_formats']) : undefined;
    const formats = Object.entries(formState.options.textFormats ?? { plain_text: 'Plain text' });
    const choices = allowed?.map((id) => formats.find(([known]) => known === id) ?? ([id, id] as const)) ?? formats;
    const given = element['#default_value'];
    const format = toText(getPath(given, ['format']) ?? element['#format']) || choices[0]?.[0];
    const children = new Set(childKeys(element));

    const value = {
      ...Object.fromEntries(Object.entries(element).filter(([key]) => !OUTER.test(key) && !children.has(key))),
      '#type': element['#base_type'] === 'textfield' ? 'textfield' : 'textarea',
      '#default_value': isPhpArray(given) ? given.value : given,
      '#attributes': { ...element['#attributes'], ...describedByParent(element) },
    };
    const list = {
      '#type': 'select',
      '#title': formState.t('text_format', 'Text format'),
      '#options': fromOrderedEntries(choices),
      '#default_value': format,
      '#access': choices.length > 1,
      '#attributes': { class: ['js-filter-list'] },
      '#parents': [...element['#parents'], 'format'],
    };
    element['#tree'] = true;
    element['#required'] = false;
    addChildren(element, [
      ['value', value],
      ['format', { '#type': 'container', '#attributes': { class: ['js-filter-wrapper'] }, format: list }],
    ]);
  },
});

const hook: HookDefinition = {
  display: 'block',
  prepare(element, context) {
    const { description, descriptionAttributes } = fieldVariables(element, context);
    return {
      attributes: addClass({}, 'js-text-format-wrapper js-form-item form-item'),
      description,
      descriptionAttributes,
    };
  },
};

export const textFormatHook: Options = { hooks: { text_format_wrapper: hook } };

export const textFormatType: Options = {
  elements: { text_format: textFormat },

  extensions: [textFormatHook, textareaType, textfieldType, selectType, containerType],
};
