import { plainText, type DrupalElement, type FormState } from '@render-array/core';
import { isBlank } from '../kinds/answers';
import type { Field } from '../model/Model';
import { toFlag, toText } from '../support/read';
import { refuse } from './field';
import { firstControl } from '../kinds/firstControl';
import type { Place } from './Scene';

/** Checks a group of controls as one answer: that a required one has any, and that it has not too many. */
export function validateWhole(place: Place) {
  const { properties, parents, scene } = place;
  const field = place.element as Field;
  return (element: DrupalElement, formState: FormState) => {
    const input = formState.getValue(parents);
    const value = field.kind.toValue(input, field, scene.model) ?? [];
    const isRequired = scene.answers(formState.getValue).state(field, 'required') ?? toFlag(properties['#required']);
    const max = field.kind.check?.(value, field, isRequired)?.count;
    const [, missing] = refuse(place, 'required', '@title is required.');
    const message =
      max !== undefined
        ? refuse(place, 'webform_too_many', '@title takes at most @max.', { max })[1]
        : isRequired && isBlank(value) && (plainText(toText(properties['#required_error'])) || missing);
    if (message && !toFlag(element['#disabled']))
      formState.setErrorByName(firstControl(field, parents).join(']['), message);
  };
}
