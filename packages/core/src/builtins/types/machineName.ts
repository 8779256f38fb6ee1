import type { FormElement } from '../../array/DrupalElement';
import { toTexts } from '../../array/lists';
import { getPath } from '../../array/paths';
import { isPhpArray, toText, isTrue, toNumber, isPromise } from '../../array/php';
import { resolveCallback } from '../../context/callbacks';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { compilePattern } from '../../form/patterns';
import { reject } from '../../form/reject';
import { autocompleteHook } from '../hooks/autocomplete';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { textfield } from './textfield';

function settingsOf(element: FormElement) {
  const given = isPhpArray(element['#machine_name']) ? element['#machine_name'] : {};
  return {
    source: toTexts(given.source ?? 'label'),
    forbidden: toText(given.replace_pattern) || '[^a-z0-9_]+',
    replacement: toText(given.replace ?? '_'),
    standalone: isTrue(given.standalone),
    exists: given.exists,
    error: given.error,
  };
}

const machineName = defineElement({
  ...textfield,
  defaults: { ...textfield.defaults, '#required': true, '#maxlength': 64 },
  process(element, { t }, form) {
    element['#title'] ??= t('machine_name_title', 'Machine-readable name');
    element['#description'] ??= t('machine_name_description', 'Use lowercase letters, digits and underscores.');
    element['#attributes'].dir ??= 'ltr';
    const settings = settingsOf(element);
    const source = getPath(form, settings.source);
    if (settings.standalone || !isPhpArray(source) || !source['#array_parents']) return;
    const slot = ` <small id="${toText(source['#id'])}-machine-name-suffix">&nbsp;</small>`;
    source['#field_suffix'] = toText(source['#field_suffix']) + slot;
  },
  follows(element) {
    const { source, forbidden, replacement } = settingsOf(element);
    const pattern = compilePattern(forbidden, 'g');
    const derive = (text: string) =>
      withoutAccents(text)
        .toLowerCase()
        .replace(pattern!, () => replacement)
        .slice(0, toNumber(element['#maxlength']));
    // A name that exists already is referred to elsewhere.
    return pattern && !isTrue(element['#default_value']) ? { source, derive } : undefined;
  },
  validate(element, formState) {
    const name = toText(element['#value']);
    const { forbidden, replacement, exists, error } = settingsOf(element);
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

const LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ð: 'd', ł: 'l', þ: 'th' };

function withoutAccents(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\P{ASCII}/gu, (mark) => LETTERS[mark.toLowerCase()] ?? mark.replace(/\p{M}/u, ''));
}

export const machineNameType: Options = {
  elements: { machine_name: machineName },
  extensions: [inputHook, formElementHook, autocompleteHook],
};
