import type { Options } from '../../contracts/Options';
import { autocompleteHook } from '../hooks/autocomplete';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { textInput } from '../shared/textInput';

export const textfield = textInput('textfield', 'text', 'form-text', 60, 128);

export const textfieldType: Options = {
  elements: { path: textfield, textfield },
  extensions: [inputHook, formElementHook, autocompleteHook],
};
