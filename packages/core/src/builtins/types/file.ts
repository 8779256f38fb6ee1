import type { DrupalElement, FormElement } from '../../array/DrupalElement';
import { isFile } from '../../array/isFile';
import { toList } from '../../array/lists';
import { isTrue, toNumber } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { FormState } from '../../contracts/FormState';
import type { Options } from '../../contracts/Options';
import { checkFile } from '../../form/checkFile';
import { reject } from '../../form/reject';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { fieldDefaults, setControlAttributes } from '../shared/controls';

// A browser posts a nameless file for an input that was left alone.
export const filesIn = (input: unknown) =>
  toList(input).filter((file): file is File => isFile(file) && file.name !== '');
const file = defineElement({
  defaults: fieldDefaults('input__file', { '#size': 60 }),
  control: 'file',
  name: (element) => `files[${element['#parents'][0]}]${isTrue(element['#multiple']) ? '[]' : ''}`,
  value(element, input) {
    const files = filesIn(input);
    return isTrue(element['#multiple']) ? files : (files[0] ?? null);
  },
  input: filesIn,
  validate: validateFiles,
  preRender(element) {
    element['#attributes'].type = 'file';
    if (isTrue(element['#multiple'])) element['#attributes'].multiple = true;
    setControlAttributes(element, 'js-form-file form-file', ['#size']);
  },
});

/** `#cardinality` bounds a field that takes several files. Drupal writes -1 for no bound. */
export function mostFiles(element: DrupalElement): number {
  const cardinality = toNumber(element['#cardinality']) ?? -1;
  return !isTrue(element['#multiple']) ? 1 : cardinality > 0 ? cardinality : Infinity;
}

export function validateFiles(element: FormElement, formState: FormState): void {
  const max = mostFiles(element);
  if (toList(element['#value']).length > max)
    reject(element, formState, 'file_count', '@title has too many files. It takes @max.', { max });
  for (const posted of filesIn(element['#value'])) {
    const error = checkFile(posted, element, formState.t);
    if (error) formState.setError(element, error.message, error.code);
  }
}

export const fileType: Options = { elements: { file }, extensions: [inputHook, formElementHook] };
