import { addChildren, isLocked } from '../../array/children';
import type { FormElement } from '../../array/DrupalElement';
import { orderedEntries } from '../../array/keyOrder';
import { toList } from '../../array/lists';
import { getPath } from '../../array/paths';
import { toText, isPhpArray, isScalar, type PhpMap, isTrue } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { FormState } from '../../contracts/FormState';
import type { Options } from '../../contracts/Options';
import { rejectUnknownChoice } from '../../form/reject';
import { choicesHook } from '../hooks/choices';
import { optionDefaults, wrapInFieldset } from '../shared/controls';
import { optionEntries } from '../shared/options';
import { checkboxType } from './checkbox';
import { fieldsetType } from './fieldset';

export const checkboxes = defineElement({
  defaults: { '#input': true, '#theme_wrappers': ['checkboxes'] },
  validatesChildren: true,
  value: (element, input) => tickedValue(element, input, tickedKeys),
  input: (value) => Object.fromEntries(tickedKeys(value).map((key) => [toText(key), toText(key)])),
  process(element, formState) {
    element['#tree'] = true;
    const options = optionEntries(element, formState).map(([key, title], index) => {
      const value = getPath(element['#value'], [key]) === undefined ? null : key;
      return [
        key,
        { '#type': 'checkbox', ...optionDefaults(element, title, key, index), '#default_value': value },
      ] as const;
    });
    addChildren(element, options);
  },
  validate: validateTicked,
  finalize: keepTickedKeys,
  preRender: wrapInFieldset,
});

/** The keys in a list of them, or in Drupal's map where 0 stands for an unticked box. */
export function tickedKeys(value: unknown): unknown[] {
  if (Array.isArray(value) || !isPhpArray(value))
    return toList(value).filter((key) => isScalar(key) && key !== false && key !== '');
  return orderedEntries(value).flatMap(([key, item]) => {
    if (item === true) return [key];
    return isScalar(item) && item !== false && item !== '' && item !== 0 ? [item] : [];
  });
}

/** The ticked keys, each under itself. A box that is locked keeps its default. */
export function tickedValue(element: FormElement, input: unknown, readDefault: (value: unknown) => unknown[]): PhpMap {
  const isFixed = (key: unknown) =>
    isLocked(getPath(element, [toText(key)])) || isLocked(getPath(element['#options'], [toText(key)]));
  const defaults = readDefault(element['#default_value']);
  const posted = isPhpArray(input) ? postedKeys(input).filter((key) => !isFixed(key)) : [];
  const keys = input === undefined ? defaults : [...defaults.filter(isFixed), ...posted];
  return Object.fromEntries(keys.map((key) => [toText(key), key]));
}

/** A key with `][` in it is posted as if it were nested. */
function postedKeys(input: unknown): unknown[] {
  return isPhpArray(input) ? toList(input).flatMap(postedKeys) : [input];
}

export function validateTicked(element: FormElement, formState: FormState): void {
  if (!element['#needs_validation']) return;
  const ticked = Object.keys(element['#value'] as PhpMap);
  rejectUnknownChoice(
    element,
    formState,
    ticked.every((key) => getPath(element['#options'], [key]) !== undefined),
  );
}

export function keepTickedKeys(value: unknown, element: FormElement): PhpMap {
  return { ...(value as PhpMap), ...(isTrue(element['#value']) && (element['#value'] as PhpMap)) };
}

export const checkboxesType: Options = {
  elements: { checkboxes },
  extensions: [checkboxType, choicesHook, fieldsetType],
};
