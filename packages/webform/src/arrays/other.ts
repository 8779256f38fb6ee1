import { fromOrderedEntries, orderedEntries } from '@render-array/core';
import { chosenKeys, OTHER } from '../kinds/choices';
import { escapeHtml } from '../support/html';
import { member, omit, partProperties, pick, toText, type Properties } from '../support/read';
import { titleOf, withClass } from './shapes';
import { buildStates } from './buildStates';
import { common } from './field';
import { number } from './numbers';
import type { Builder, Place } from './Scene';
import { text } from './text';

/** Options under the key `part`, with one more that shows a box for another answer. */
export function withOther(part: string, type: string, build: Builder): Builder {
  return (place) => {
    const { properties, element, parents, scene } = place;
    const label = toText(properties['#other__option_label']) || scene.t('webform_other', 'Other…');
    const options = fromOrderedEntries([...orderedEntries(properties['#options']), [OTHER, label]]);
    const chooser = build({
      ...place,
      element: { ...element, type },
      properties: { ...omit(properties, /^#(wrapper_attributes|prefix|suffix)$/), '#options': options },
      parents: [...parents, part],
      input: member(place.input, part),
    });
    return {
      ...pick(common(place), /^#(prefix|suffix|parents|states|disabled)$/),
      '#type': element.type,
      '#attributes': withClass(properties['#wrapper_attributes'], 'webform-other'),
      [`webform-${part}`]: { ...chooser, '#states': buildStates(place, 'required') },
      'webform-other': otherBox(place, part),
    };
  };
}

function otherBox(place: Place, part: string): Properties {
  const { element, parents, scene } = place;
  const given = partProperties(place.properties, 'other');
  const type = /^(email|number|tel|textarea|url)$/.test(toText(given['#type'])) ? toText(given['#type']) : 'textfield';
  const placeholder = given['#placeholder'] ?? scene.t('webform_other_placeholder', 'Enter other…');
  const missing = scene.t('webform_other_required', 'Enter your other answer for “@title”.', { title: titleOf(place) });
  const properties = {
    '#title': escapeHtml(toText(placeholder) || scene.t('webform_other_placeholder', 'Enter other…')),
    '#title_display': toText(given['#title']) ? 'before' : 'invisible',
    '#placeholder': placeholder,
    '#required': true,
    '#required_error': place.properties['#required_error'] || escapeHtml(missing),
    ...given,
  };
  const box = {
    ...place,
    element: { ...element, type },
    properties,
    parents: [...parents, 'other'],
    input: member(place.input, 'other'),
  };
  const visible = (read: (key: string[]) => unknown) => chosenKeys(read([...parents, part])).includes(OTHER);
  return { ...(type === 'number' ? number(box) : text(box)), '#states': { visible } };
}
