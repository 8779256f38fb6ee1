import type { FormElement } from '../../array/DrupalElement';
import { fromOrderedEntries } from '../../array/keyOrder';
import { toTexts, toList } from '../../array/lists';
import { isTrue, toText, toNumber, isScalar } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { FormState } from '../../contracts/FormState';
import type { Options } from '../../contracts/Options';
import { rejectUnknownChoice } from '../../form/reject';
import { formElementHook } from '../hooks/formElement';
import { fieldDefaults, setControlAttributes } from '../shared/controls';
import { optionEntries } from '../shared/options';
import { flatOptions, selectOptions } from '../shared/selectOptions';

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

const hook: HookDefinition = {
  display: 'inline',
  role: 'control',
  prepare(element, context) {
    const attributes = context.attributes(element['#attributes']);
    if ('value' in attributes) delete attributes.value;
    const chosen = toTexts(element['#value']);
    attributes.defaultValue = attributes.multiple ? chosen : (chosen[0] ?? '');
    return { attributes, options: selectOptions(element) };
  },
};

export const selectType: Options = { elements: { select }, hooks: { select: hook }, extensions: [formElementHook] };
