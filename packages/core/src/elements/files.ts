import { addChildren } from '../array/children';
import type { DrupalElement, FormElement } from '../array/DrupalElement';
import { isFile } from '../array/isFile';
import { toList, toTexts } from '../array/lists';
import { getPath } from '../array/paths';
import { isPhpArray, isTrue, toNumber, toText } from '../array/php';
import { defineElement } from '../contracts/defineElement';
import type { FormState } from '../contracts/FormState';
import { reject } from '../form/reject';
import { checkFile } from './checkFile';
import { describedByParent, fieldDefaults, setControlAttributes } from './controls';

// A browser posts a nameless file for an input that was left alone.
const filesIn = (input: unknown) => toList(input).filter((file): file is File => isFile(file) && file.name !== '');
const idsIn = (value: unknown) =>
  toTexts(isPhpArray(value) && 'fids' in value ? value.fids : value).flatMap((ids) => ids.match(/\S+/g) ?? []);
const uploadKey = (element: FormElement) => element['#parents'].join('_');

export const file = defineElement({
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

/** Its value is a list of file ids. Where no `upload` function stores them, it holds the posted files instead. */
export const managedFile = defineElement({
  defaults: fieldDefaults('file_managed_file', { '#size': 22 }),
  validatesChildren: true,
  value(element, input, formState) {
    if (input === undefined) return idsIn(element['#default_value']);
    const posted = filesIn(getPath(formState.getUserInput(), ['files', uploadKey(element)]));
    const all = [...idsIn(getPath(input, ['fids'])), ...posted];
    return isTrue(element['#multiple']) || posted.length === 0 ? all : posted;
  },
  input: (value) => ({ fids: idsIn(value).join(' '), upload: filesIn(value) }),
  process(element, formState) {
    const key = uploadKey(element);
    const id = formState.uniqueId(`${element['#id']}-upload`);
    element['#tree'] = true;
    element['#label_for'] = id;
    element['#prefix'] = `<div id="${formState.uniqueId('ajax-wrapper')}">${toText(element['#prefix'])}`;
    element['#suffix'] = `${toText(element['#suffix'])}</div>`;
    const upload = {
      '#type': 'file',
      '#name': `files[${key}]${isTrue(element['#multiple']) ? '[]' : ''}`,
      '#id': id,
      '#size': element['#size'],
      '#multiple': element['#multiple'],
      '#theme_wrappers': [],
      '#attributes': { ...describedByParent(element), accept: element['#accept'] },
      '#weight': -10,
      '#error_no_message': true,
    };
    const uploadButton = {
      '#type': 'submit',
      '#name': `${key}_upload_button`,
      '#value': formState.t('file_upload', 'Upload'),
      '#attributes': { class: ['js-hide'] },
      '#limit_validation_errors': [element['#parents']],
      '#weight': -5,
    };
    const fids = { '#type': 'hidden', '#default_value': idsIn(element['#value']).join(' ') };
    addChildren(element, [
      ['upload', upload],
      ['upload_button', uploadButton],
      ['fids', fids],
    ]);
  },
  validate: validateFiles,
  finalize: (_value, element) => element['#value'],
});

/** `#cardinality` bounds a field that takes several files. Drupal writes -1 for no bound. */
export function mostFiles(element: DrupalElement): number {
  const cardinality = toNumber(element['#cardinality']) ?? -1;
  return !isTrue(element['#multiple']) ? 1 : cardinality > 0 ? cardinality : Infinity;
}

function validateFiles(element: FormElement, formState: FormState): void {
  const max = mostFiles(element);
  if (toList(element['#value']).length > max)
    reject(element, formState, 'file_count', '@title has too many files. It takes @max.', { max });
  for (const posted of filesIn(element['#value'])) {
    const error = checkFile(posted, element, formState.t);
    if (error) formState.setError(element, error.message, error.code);
  }
}
