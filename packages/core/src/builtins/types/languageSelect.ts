import { toNumber } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { languageOptions, CONFIGURABLE } from '../shared/languageOptions';
import { select, selectType } from './select';

const languageSelect = defineElement({
  ...select,
  defaults: { ...select.defaults, '#default_value': 'und' },
  process(element, formState, form) {
    element['#options'] ??= languageOptions(toNumber(element['#languages']) ?? CONFIGURABLE, formState);
    return select.process!(element, formState, form);
  },
});

export const languageSelectType: Options = { elements: { language_select: languageSelect }, extensions: [selectType] };
