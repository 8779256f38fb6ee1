import { isTrue, toText } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { inputHook } from '../hooks/input';
import { wholeText } from '../shared/textInput';

const hidden = defineElement({
  defaults: { '#input': true, '#theme': 'input__hidden' },
  value: wholeText,
  preRender(element) {
    const attributes = element['#attributes'];
    attributes.type = 'hidden';
    attributes.name ??= element['#name'];
    const value = element['#value'];
    attributes.value ??= Array.isArray(value) && isTrue(value) ? value.map(toText).join(' ') : toText(value);
  },
});

export const hiddenType: Options = { elements: { hidden, token: hidden }, extensions: [inputHook] };
