import { getPath } from '../../array/paths';
import { isPhpArray, toText, isTrue, isPromise } from '../../array/php';
import { resolveCallback } from '../../context/callbacks';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { reject } from '../../form/reject';
import { autocompleteHook } from '../hooks/autocomplete';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { followMachineName, machineNameSettings } from '../shared/followMachineName';
import { textfield } from './textfield';

const machineName = defineElement({
  ...textfield,
  defaults: { ...textfield.defaults, '#required': true, '#maxlength': 64 },
  process(element, { t }, form) {
    element['#title'] ??= t('machine_name_title', 'Machine-readable name');
    element['#description'] ??= t('machine_name_description', 'Use lowercase letters, digits and underscores.');
    element['#attributes'].dir ??= 'ltr';
    const settings = machineNameSettings(element);
    const source = getPath(form, settings.source);
    if (settings.standalone || !isPhpArray(source) || !source['#array_parents']) return;
    const slot = ` <small id="${toText(source['#id'])}-machine-name-suffix">&nbsp;</small>`;
    source['#field_suffix'] = toText(source['#field_suffix']) + slot;
  },
  follows: followMachineName,
  validate(element, formState) {
    const name = toText(element['#value']);
    const { forbidden, replacement, exists, error } = machineNameSettings(element);
    if (name === '') return;
    if (name.replaceAll(replacement, '') === '' || formState.matches(forbidden, name) !== false) {
      const english = '@title must have a letter or digit, and only lowercase letters, digits and underscores.';
      return reject(element, formState, 'machine_name', english, {}, error);
    }
    if (!exists || name === toText(element['#saved_value'] ?? element['#default_value'])) return;
    const rejectIfTaken = (isTaken: unknown) => {
      if (isTrue(isTaken)) reject(element, formState, 'machine_name_exists', '@title is taken. Choose another.');
    };
    const answer = resolveCallback(exists, element, '#machine_name', formState)?.(name, element, formState);
    return isPromise(answer) ? answer.then(rejectIfTaken) : rejectIfTaken(answer);
  },
});

export const machineNameType: Options = {
  elements: { machine_name: machineName },
  extensions: [inputHook, formElementHook, autocompleteHook],
};
