import type { DrupalElement } from '../../array/DrupalElement';
import { isScalar, toText } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { fieldDefaults, setControlAttributes } from '../shared/controls';

const radio = defineElement({
  defaults: fieldDefaults('input__radio', { '#title_display': 'after' }),
  control: 'radio',
  value: (_element, input) => (isScalar(input) ? input : undefined),
  input: (value, element) => (isChosen(value, element) ? toText(element['#return_value']) : null),
  preRender(element) {
    const attributes = element['#attributes'];
    attributes.type = 'radio';
    if (isScalar(element['#return_value'])) attributes.value ??= toText(element['#return_value']);
    if (isChosen(element['#value'], element)) attributes.checked = true;
    setControlAttributes(element, 'form-radio', []);
  },
});

function isChosen(value: unknown, element: DrupalElement): boolean {
  const own = element['#return_value'];
  return isScalar(value) && value !== false && isScalar(own) && toText(value) === toText(own);
}

export const radioType: Options = { elements: { radio }, extensions: [inputHook, formElementHook] };
