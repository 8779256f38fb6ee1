import { fromOrderedEntries, orderedEntries } from '@render-array/core';
import type { ChangeEvent } from 'react';
import { choiceLimit, chosenKeys, OTHER, plainOptions } from '../kinds/choices';
import { specialOption } from '../model/supplyOptions';
import { listOptions, type Option } from '../options/listOptions';
import { escapeHtml } from '../support/html';
import { member, omit, partProperties, pick, toFlag, toMap, toText, type Properties } from '../support/read';
import { controlName, divWrapper, modifier, numbered, titleOf, withChildren, withClass } from './arrays';
import { buildStates } from './buildStates';
import { common, control, group, refuse, withChecks } from './field';
import { number } from './numbers';
import type { Builder, Place } from './Scene';
import { text } from './text';

export const select: Builder = (place) => {
  const { properties, scene } = place;
  const array = { ...control(place), '#multiple': toFlag(properties['#multiple']) };
  if (array['#multiple']) return withLimit(array, place);
  const empty = toFlag(properties['#required'])
    ? scene.t('select_required', '- Select -')
    : scene.t('select_optional', '- None -');
  const written = toText(properties['#empty_option']) || toText(member(properties['#options'], ''));
  return { ...array, '#empty_option': written || empty };
};

export const radios: Builder = (place) => ({ ...boxes(place, 'radios'), '#default_value': place.input || undefined });

export const buttons: Builder = (place) =>
  radios({ ...place, properties: { '#options_display': 'buttons', ...place.properties } });

export const checkboxes: Builder = (place) => withLimit(boxes(place, 'checkboxes'), place);

function boxes(place: Place, hook: string): Properties {
  const { properties } = place;
  const options = listOptions(properties['#options']);
  const display = `webform-options-display-${modifier(properties['#options_display']) || 'one-column'}`;
  const array = {
    ...control(place),
    '#options': fromOrderedEntries(options.map(({ value, label }) => [value, label])),
    '#title_display': /^(none|invisible)$/.test(toText(properties['#title_display'])) ? 'invisible' : 'before',
    // Core hands these to each box too, so a name for the group must not be among them.
    '#attributes': properties['#attributes'],
    '#theme_wrappers': [hook, divWrapper(display)],
  };
  const onChange = hook === 'checkboxes' ? followAllAndNone(place) : undefined;
  const box = ({ value, description }: Option) => ({
    '#description': description,
    '#disabled': toFlag(member(member(properties['#options__properties'], value), '#disabled')) || undefined,
    '#attributes': onChange && { ...toMap(properties['#attributes']), onChange },
  });
  const named = options.filter(({ value }) => !value.startsWith('#'));
  return withChildren(
    array,
    named.map((option) => [option.value, box(option)]),
  );
}

/** "All" ticks the plain options and follows them. "None" and the rest untick each other. */
function followAllAndNone({ properties, parents, scene: { actions } }: Place) {
  const [all, none] = [specialOption(properties, 'all'), specialOption(properties, 'none')];
  if (all === undefined && none === undefined) return undefined;
  const plain = plainOptions({ properties });
  const keys = listOptions(properties['#options']).map(({ value }) => value);
  const nameOf = (key: string) => controlName([...parents, key]);

  return ({ target: { value, checked } }: ChangeEvent<HTMLInputElement>) => {
    const ticked = new Set(
      value === none && checked ? [] : keys.filter((key) => actions.getInput(nameOf(key)) === key),
    );
    const set = (key: string, isOn: boolean) => (isOn ? ticked.add(key) : ticked.delete(key));
    if (none !== undefined && checked) set(none, false);
    for (const key of value === all ? plain : [value]) set(key, checked);
    if (all !== undefined)
      set(
        all,
        plain.every((key) => ticked.has(key)),
      );
    actions.setInput(Object.fromEntries(keys.map((key) => [nameOf(key), ticked.has(key) ? key : null])));
  };
}

function withLimit(array: Properties, place: Place): Properties {
  const max = choiceLimit(place);
  const all = specialOption(place.properties, 'all');
  return withChecks(array, (value) => {
    const isOver = chosenKeys(value).filter((key) => key !== all).length > max;
    return isOver && refuse(place, 'webform_too_many', '@title takes at most @max.', { max });
  });
}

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
  const missing = scene.t('webform_other_required', '@title needs your other answer.', { title: titleOf(place) });
  const properties = {
    '#title': escapeHtml(toText(placeholder) || scene.t('webform_other_placeholder', 'Enter other…')),
    '#title_display': toText(given['#title']) ? 'before' : 'invisible',
    '#placeholder': placeholder,
    '#required': true,
    '#required_error': place.properties['#required_error'] || escapeHtml(missing),
    ...given,
  };
  const box = {
    element: { ...element, type },
    properties,
    parents: [...parents, 'other'],
    input: member(place.input, 'other'),
    scene,
  };
  const visible = (read: (key: string[]) => unknown) => chosenKeys(read([...parents, part])).includes(OTHER);
  return { ...(type === 'number' ? number(box) : text(box)), '#states': { visible } };
}

export const likert: Builder = (place) => {
  const { properties, element, parents } = place;
  const questions = listOptions(properties['#questions']).map(({ value, label, description }) => ({
    ...radios({
      ...place,
      element: { ...element, type: 'radios' },
      properties: {
        '#title': label,
        '#description': description,
        '#description_display': 'before',
        '#options': properties['#answers'],
        '#options_display': 'likert',
        '#required': properties['#required'],
        '#required_error': toText(properties['#required_error']).replace('@name', () => label),
      },
      parents: [...parents, value],
      input: member(place.input, value),
    }),
    '#states': buildStates(place, 'required'),
  }));
  return withChildren(group(place, 'webform-likert'), numbered('question', questions));
};
