import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { formElementHook } from '../hooks/formElement';

const item = defineElement({
  defaults: { '#input': true, '#markup': '', '#theme_wrappers': ['form_element'] },
  control: 'none',
  value: () => undefined,
});

export const itemType: Options = { elements: { item }, extensions: [formElementHook] };
