import { addChildren, isLocked } from '../../array/children';
import type { FormElement } from '../../array/DrupalElement';
import { getPath } from '../../array/paths';
import { type PhpMap, toText, isScalar } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { FormState } from '../../contracts/FormState';
import type { Options } from '../../contracts/Options';
import { rejectUnknownChoice } from '../../form/reject';
import { choicesHook } from '../hooks/choices';
import { optionDefaults, wrapInFieldset } from '../shared/controls';
import { optionEntries } from '../shared/options';
import { fieldsetType } from './fieldset';
import { radioType } from './radio';

const radios = defineElement({
  defaults: { '#input': true, '#theme_wrappers': ['radios'] },
  validatesChildren: true,
  value: chosenValue,
  process(element, formState) {
    const options = optionEntries(element, formState).map(
      ([key, title], index) =>
        [
          key,
          Object.assign(radioDefaults(element, key, formState), optionDefaults(element, title, key, index)),
        ] as const,
    );
    addChildren(element, options);
  },
  validate: validateChosen,
  preRender: wrapInFieldset,
});

/** One radio of a group: they share the group's name, so each needs an id of its own. */
export function radioDefaults(parent: FormElement, key: string, formState: FormState): PhpMap {
  const value = parent['#value'];
  // Drupal stores false as an empty string, and takes that for the option 0.
  const meansZero = value === '' && getPath(parent['#options'], ['']) === undefined;
  return {
    '#type': 'radio',
    '#default_value': meansZero ? '0' : (value ?? false),
    '#parents': parent['#parents'],
    '#name': parent['#name'],
    '#id': formState.uniqueId(`edit-${parent['#parents'].join('-')}-${key}`),
  };
}

export function chosenValue(element: FormElement, input: unknown): unknown {
  const key = [toText(input)];
  const isIgnored =
    input === undefined ||
    input === null ||
    isLocked(getPath(element, key)) ||
    isLocked(getPath(element['#options'], key));
  return isIgnored ? (element['#default_value'] ?? null) : input;
}

export function validateChosen(element: FormElement, formState: FormState): void {
  const value = element['#value'];
  if (value === null || !element['#needs_validation']) return;
  rejectUnknownChoice(
    element,
    formState,
    isScalar(value) && getPath(element['#options'], [toText(value)]) !== undefined,
  );
}

export const radiosType: Options = { elements: { radios }, extensions: [radioType, choicesHook, fieldsetType] };
