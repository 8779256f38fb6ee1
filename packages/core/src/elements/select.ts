import type { FormElement } from '../array/DrupalElement';
import { fromOrderedEntries } from '../array/keyOrder';
import { toList, toTexts } from '../array/lists';
import { isScalar, isTrue, toNumber, toText } from '../array/php';
import { defineElement } from '../contracts/defineElement';
import type { FormState } from '../contracts/FormState';
import { rejectUnknownChoice } from '../form/reject';
import { fieldDefaults, setControlAttributes } from './controls';
import { number } from './numbers';
import { numberEntries, optionEntries } from './options';
import { flatOptions, selectOptions } from './selectOptions';

const isSet = (value: unknown) => value !== undefined && value !== null;
const choicesOf = (element: FormElement) => flatOptions(selectOptions(element)).map(({ value }) => value);

export const select = defineElement({
  defaults: fieldDefaults('select'),
  value(element, input) {
    if (input === undefined) return undefined;
    if (isTrue(element['#multiple'])) return Object.fromEntries(toTexts(input).map((key) => [key, key]));
    if (input === null) return undefined;
    return isSet(element['#empty_value']) && input === toText(element['#empty_value'])
      ? element['#empty_value']
      : input;
  },
  input(value, element) {
    const [choices, wanted] = [choicesOf(element), new Set(toTexts(value))];
    const chosen = choices.filter((choice) => wanted.has(choice));
    if (isTrue(element['#multiple'])) return chosen;
    return chosen[0] ?? ((toNumber(element['#size']) ?? 1) > 1 ? null : (choices[0] ?? null));
  },
  process: addEmptyOption,
  validate(element, formState) {
    const value = element['#value'];
    if (!element['#needs_validation']) return;
    const chosen = isTrue(element['#multiple']) ? toList(value) : [value];
    const choices = new Set(choicesOf(element));
    rejectUnknownChoice(
      element,
      formState,
      chosen.every((key) => isScalar(key) && choices.has(toText(key))),
    );
  },
  preRender(element) {
    if (isTrue(element['#multiple'])) {
      element['#attributes'].multiple = true;
      if (element['#name']) element['#attributes'].name ??= `${element['#name']}[]`;
    }
    setControlAttributes(element, 'form-select', ['#size']);
  },
});

/** A select always has something chosen, so one that must be answered, or may be left, needs an option for nothing. */
function addEmptyOption(element: FormElement, formState: FormState): void {
  const entries = optionEntries(element, formState);
  const required = isTrue(element['#required']) || isSet((element['#states'] as Record<string, unknown>)?.required);
  const isAskedFor = isSet(element['#empty_value']) || isSet(element['#empty_option']);
  const hasDefault = isSet(element['#default_value']) && !element['#default_was_given'];
  if (isTrue(element['#multiple']) || !(isAskedFor || (required && !hasDefault))) return;
  const value = toText((element['#empty_value'] ??= ''));
  const standard = required ? formState.t('select_required', '- Select -') : formState.t('select_optional', '- None -');
  const empty = [value, element['#empty_option'] ?? standard] as const;
  element['#options'] = fromOrderedEntries([empty, ...entries.filter(([key]) => key !== value)]);
}

/** Above this, Drupal shows a number field. */
const LARGEST_WEIGHT_LIST = 100;

export const weight = defineElement({
  ...select,
  defaults: { '#input': true, '#delta': 10, '#default_value': 0 },
  process(element, formState) {
    const delta = Math.trunc(toNumber(element['#delta']) ?? 10);
    if (delta > LARGEST_WEIGHT_LIST) return { ...number.defaults, '#size': 10, ...element, '#type': 'number' };
    const weights = numberEntries([-delta, delta], element, formState);
    const current = toNumber(element['#default_value']);
    if (current !== undefined && Math.abs(current) > delta) weights.push([current, String(current)]);
    const options = fromOrderedEntries(weights.sort(([a], [b]) => a - b));
    return { ...select.defaults, ...element, '#type': 'select', '#options': options };
  },
});
