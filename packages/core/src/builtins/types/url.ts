import { toText } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { reject } from '../../form/reject';
import { autocompleteHook } from '../hooks/autocomplete';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { textInput, trimmed } from '../shared/textInput';

const URL_PATTERN =
  /^(?:https?|ftp|feed):\/\/(?:[\w.+!$&'()*,;=%:-]+@)?(?:[a-z\d.%-]+|\[[\da-f:]+])(?::\d+)?(?:[/?][\w#!:.?+=&@$'~*,;/()[\]%-]*)?$/i;

const url = defineElement({
  ...textInput('url', 'url', 'form-url', 60, 255),
  validate(element, formState) {
    const address = toText(element['#value']).trim();
    if (address === '' || (URL_PATTERN.test(address) && !/%(?![\da-f]{2})/i.test(address))) return;
    reject(element, formState, 'url', '@title must be a full web address, such as https://example.com.');
  },
  finalize: trimmed,
});

export const urlType: Options = { elements: { url }, extensions: [inputHook, formElementHook, autocompleteHook] };
