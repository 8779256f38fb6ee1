import type { Options } from '../../contracts/Options';
import { autocompleteHook } from '../hooks/autocomplete';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { textInput } from '../shared/textInput';

const tel = textInput('tel', 'tel', 'form-tel', 30, 128);

export const telType: Options = { elements: { tel }, extensions: [inputHook, formElementHook, autocompleteHook] };
