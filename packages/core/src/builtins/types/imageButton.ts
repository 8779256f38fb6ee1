import { isTrue } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { literalText } from '../../markup/plainText';
import { inputHook } from '../hooks/input';
import { fileUrl } from '../shared/buildUrl';
import { setButtonAttributes, submit } from './button';

const imageButton = defineElement({
  defaults: { ...submit.defaults, '#theme': 'input__image_button', '#return_value': true, '#has_garbage_value': true },
  control: 'button',
  preRender(element, context) {
    const attributes = element['#attributes'];
    attributes.type = 'image';
    attributes.src = fileUrl(element['#src'], element['#path'], context);
    attributes.value ??= literalText(element['#value']) || undefined;
    if (isTrue(element['#title'])) attributes.alt = attributes.title = literalText(element['#title']);
    setButtonAttributes(element, 'image-button');
  },
});

export const imageButtonType: Options = { elements: { image_button: imageButton }, extensions: [inputHook] };
