import { addChildren, childKeys } from '../array/children';
import { fromOrderedEntries } from '../array/keyOrder';
import { toTexts } from '../array/lists';
import { getPath } from '../array/paths';
import { isPhpArray, isTrue, toNumber, toText, type PhpMap } from '../array/php';
import { defineElement } from '../contracts/defineElement';
import type { RenderContext } from '../contracts/RenderContext';
import { describedByParent } from './controls';
import { select } from './select';

// The flags of Drupal's LanguageInterface.
const [CONFIGURABLE, LOCKED, SITE_DEFAULT] = [1, 2, 4];

function languageOptions(flags: number, { options, t }: RenderContext): PhpMap {
  return {
    ...(flags & SITE_DEFAULT && { site_default: t('language_site_default', "Site's default language") }),
    ...(flags & CONFIGURABLE && (options.languages ?? { en: 'English' })),
    ...(flags & LOCKED && {
      und: t('language_unspecified', '- Not specified -'),
      zxx: t('language_none', '- Not applicable -'),
    }),
  };
}

export const languageSelect = defineElement({
  ...select,
  defaults: { ...select.defaults, '#default_value': 'und' },
  process(element, formState, form) {
    element['#options'] ??= languageOptions(toNumber(element['#languages']) ?? CONFIGURABLE, formState);
    return select.process!(element, formState, form);
  },
});

export const languageConfiguration = defineElement({
  defaults: { '#input': true, '#tree': true },
  process(element, formState) {
    const { t } = formState;
    const current = (key: string) => getPath(element['#default_value'], [key]);
    const langcode = {
      '#type': 'select',
      '#title': t('language_default', 'Default language'),
      '#default_value': current('langcode'),
      '#options': {
        ...languageOptions(SITE_DEFAULT, formState),
        current_interface: t('language_interface', "The page's language"),
        authors_default: t('language_author', "The author's language"),
        ...languageOptions(CONFIGURABLE | LOCKED, formState),
      },
    };
    const alterable = {
      '#type': 'checkbox',
      '#title': t('language_alterable', 'Let authors choose the language'),
      '#default_value': isTrue(current('language_alterable')),
    };
    addChildren(element, [
      ['langcode', langcode],
      ['language_alterable', alterable],
    ]);
  },
});

/** What belongs to the whole element. Every other property goes to its text control. */
const OUTER =
  /^#(?:type|id|name|path|parents|array_parents|tree|weight|description|prefix|suffix|states|group|attached|cache|process|pre_render|post_render|after_build|element_validate|value|value_callback|theme|theme_wrappers|key_order|defaults_loaded)$/;

export const textFormat = defineElement({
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
