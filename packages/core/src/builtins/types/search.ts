import type { Options } from '../../contracts/Options';
import { autocompleteHook } from '../hooks/autocomplete';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { textInput } from '../shared/textInput';

const search = textInput('search', 'search', 'form-search', 60, 128);

export const searchType: Options = { elements: { search }, extensions: [inputHook, formElementHook, autocompleteHook] };
