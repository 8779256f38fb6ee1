import { addChildren, sortedChildKeys } from '../../array/children';
import type { FormElement } from '../../array/DrupalElement';
import { toTexts } from '../../array/lists';
import { getPath } from '../../array/paths';
import { isPhpArray, isTrue, toText } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { fieldDefaults, describedByParent } from '../shared/controls';
import { buttonType } from './button';
import { filesIn, validateFiles, mostFiles, fileType } from './file';
import { hiddenType } from './hidden';

const idsIn = (value: unknown) =>
  toTexts(isPhpArray(value) && 'fids' in value ? value.fids : value).flatMap((ids) => ids.match(/\S+/g) ?? []);
const uploadKey = (element: FormElement) => element['#parents'].join('_');

/** Its value is a list of file ids. Where no `upload` function stores them, it holds the posted files instead. */
const managedFile = defineElement({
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

const hook: HookDefinition = {
  display: 'block',
  prepare(element, context) {
    const classes = [...element['#attributes'].class, 'js-form-managed-file', 'form-managed-file'];
    const part = (key: string) => context.markup(element[key], key);
    const others = sortedChildKeys(element).filter((key) => key !== 'upload' && key !== 'upload_button');
    return {
      attributes: context.attributes({ id: element['#id'], class: classes }),
      input: part('upload'),
      button: part('upload_button'),
      rest: context.children(others),
      most: mostFiles(element),
    };
  },
};

export const managedFileType: Options = {
  elements: { managed_file: managedFile },
  hooks: { file_managed_file: hook },
  extensions: [fileType, buttonType, hiddenType],
};
