import { addChildren } from '../../array/children';
import { getPath } from '../../array/paths';
import { isTrue } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { languageOptions, SITE_DEFAULT, CONFIGURABLE, LOCKED } from '../shared/languageOptions';
import { checkboxType } from './checkbox';
import { selectType } from './select';

const languageConfiguration = defineElement({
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

export const languageConfigurationType: Options = {
  elements: { language_configuration: languageConfiguration },
  extensions: [selectType, checkboxType],
};
