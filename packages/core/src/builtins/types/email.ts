import { toText } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { reject } from '../../form/reject';
import { autocompleteHook } from '../hooks/autocomplete';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { textInput, trimmed } from '../shared/textInput';

const LOCAL_PART = /^(?:[^\s\p{Cc}()<>[\]:;@\\,"]+|"(?:[^\p{Cc}"\\]|\\.)*")$/u;
const DOMAIN_LABEL = /^(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u;
/** Beyond ASCII, Drupal refuses symbols, and what cannot be seen. */
const UNPRINTABLE = /(?!\p{ASCII})[\p{C}\p{S}]/u;

function isEmail(address: string): boolean {
  const at = address.lastIndexOf('@');
  const [local, labels] = [address.slice(0, Math.max(at, 0)), address.slice(at + 1).split('.')];
  if (address.length > 1000 || UNPRINTABLE.test(address) || !LOCAL_PART.test(local) || /^\.|\.$|^[^"]*\.\./.test(local))
    return false;
  return labels.length > 1 && labels.every((label) => DOMAIN_LABEL.test(label));
}

const email = defineElement({
  ...textInput('email', 'email', 'form-email', 60, 254),
  validate(element, formState) {
    const address = toText(element['#value']).trim();
    if (address === '' || isEmail(address)) return;
    reject(element, formState, 'email', '@title must be an email address, such as name@example.com.');
  },
  finalize: trimmed,
});

export const emailType: Options = { elements: { email }, extensions: [inputHook, formElementHook, autocompleteHook] };
