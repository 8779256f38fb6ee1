import { isScalar, toText } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { setControlAttributes } from '../shared/controls';
import { textInput, TEXT_PROPERTIES } from '../shared/textInput';

const password = defineElement({
  ...textInput('password', 'password', 'form-text', 60, 128),
  // A password is never printed, so a browser never posts the default.
  value: (_element, input) =>
    input === undefined || input === null ? undefined : isScalar(input) ? toText(input) : '',
  process(element, formState) {
    if (!formState.isSubmitted() && element['#takes_input']) element['#value'] = '';
  },
  preRender(element) {
    element['#attributes'].type = 'password';
    setControlAttributes(element, 'form-text', TEXT_PROPERTIES.slice(1));
  },
});

export const passwordType: Options = { elements: { password }, extensions: [inputHook, formElementHook] };
