import type { FormElement, FormState } from '@render-array/core';
import { omit, pick, toFlag, toList, toMap, toText, type Properties } from '../support/read';
import { titleOf, withClass } from './shapes';
import { describe } from './describe';
import { buildStates } from './buildStates';
import type { Place } from './Scene';

/** Webform's own bookkeeping, and what the builders make something else of. */
const NOT_PASSED_ON = /^#(_?webform.*|access.*|element|multiple|states|value|default_value|theme.*|\w+__\w+)$/;

/** What every element has: its own properties, with those that Webform adds turned into ones that core knows. */
export function common(place: Place): Properties {
  const { properties } = place;
  const display = toText(properties['#title_display']);
  return {
    ...omit(properties, NOT_PASSED_ON),
    ...describe(place),
    '#parents': place.parents,
    '#title_display': /^(before|after|invisible|none)$/.test(display) ? display : undefined,
    '#wrapper_attributes': withClass(
      properties['#wrapper_attributes'],
      display === 'inline' && 'webform-element--title-inline',
    ),
    '#states': buildStates(place),
  };
}

/** An element that is one of core's fields. */
export function control(place: Place, type = place.element.type): Properties {
  const { properties } = place;
  const isUnlabelled = properties['#title_display'] === 'none' || toText(properties['#title']) === '';
  return {
    ...common(place),
    '#type': type,
    '#default_value': place.input,
    '#attributes': {
      ...toMap(properties['#attributes']),
      ...(isUnlabelled && { 'aria-label': titleOf(place) }),
      ...(toFlag(properties['#readonly']) && { readonly: true }),
      ...(toText(properties['#autocomplete']) !== '' && { autocomplete: properties['#autocomplete'] }),
    },
  };
}

/** An element whose children are its fields. It is only marked as required: they enforce it. */
export function group(place: Place, className: string, titleDisplay = 'before'): Properties {
  const { properties } = place;
  const display = toText(properties['#title_display']) || titleDisplay;
  return {
    ...pick(
      common({ ...place, properties: omit(properties, /^#counter_/) }),
      /^#(title|description.*|field_.*|prefix|suffix|required|disabled|parents|states)$/,
    ),
    '#type': place.element.type,
    '#title_display': /^(invisible|none)$/.test(display) ? 'invisible' : 'before',
    '#attributes': withClass(properties['#wrapper_attributes'], className, 'fieldgroup', 'form-composite'),
    '#theme_wrappers': ['fieldset'],
  };
}

/** Gives the code and the wording of what is wrong with a value that is not blank. */
export type Check = (
  value: unknown,
  element: FormElement,
  formState: FormState,
) => [string, string] | undefined | false;

export function withChecks(array: Properties, ...checks: Check[]): Properties {
  function validate(element: FormElement, formState: FormState): void {
    const value = formState.getValue(element['#parents']);
    if (toFlag(element['#disabled']) || toList(value).length === 0) return;
    for (const check of checks) {
      const [code, message] = check(value, element, formState) || [];
      if (message) return formState.setError(element, message, code);
    }
  }
  return { ...array, '#element_validate': [...toList(array['#element_validate']), validate] };
}

/** The result of a failed check, in the application's wording if it has one. */
export function refuse(
  place: Place,
  code: string,
  english: string,
  values?: Record<string, string | number>,
): [string, string] {
  return [code, place.scene.t(code, english, { title: titleOf(place), ...values })];
}
