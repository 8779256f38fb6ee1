import { addChildren } from '../../array/children';
import { getPath } from '../../array/paths';
import { toText, isPhpArray, isTrue } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { reject } from '../../form/reject';
import { passwordType } from './password';

const read = (value: unknown) => ({
  pass1: toText(getPath(value, ['pass1'])),
  pass2: toText(getPath(value, ['pass2'])),
});

const passwordConfirm = defineElement({
  defaults: { '#input': true, '#markup': '', '#theme_wrappers': ['form_element'] },
  validatesChildren: true,
  value: (_element, input) => read(input),
  input: (value) => (isPhpArray(value) ? value : { pass1: value, pass2: value }),
  process(element, { t }) {
    const part = (title: string, className: string) => ({
      '#type': 'password',
      '#title': title,
      '#required': isTrue(element['#required']),
      '#size': element['#size'] ?? 60,
      '#maxlength': element['#maxlength'] ?? 128,
      '#attributes': { class: [className, `js-${className}`], autocomplete: 'new-password' },
      '#error_no_message': true,
    });
    element['#tree'] = true;
    addChildren(element, [
      ['pass1', part(t('password', 'Password'), 'password-field')],
      ['pass2', part(t('password_confirm', 'Confirm password'), 'password-confirm')],
    ]);
  },
  validate(element, formState) {
    const { pass1, pass2 } = read(element['#value']);
    if (pass1.trim() !== pass2.trim())
      reject(element, formState, 'password_mismatch', 'The two passwords are not the same.');
  },
  finalize: (_value, element) => read(element['#value']).pass1.trim(),
});

const hook: HookDefinition = { display: 'block', hasChildren: true, prepare: () => ({}) };

export const passwordConfirmType: Options = {
  elements: { password_confirm: passwordConfirm },
  hooks: { password_confirm: hook },
  extensions: [passwordType],
};
