import { fromOrderedEntries, type InputCallback } from '@render-array/core';
import { choice, choiceLimit, chosenKeys, plainOptions } from '../kinds/choices';
import { bounds } from '../kinds/scalars';
import { listOptions, type Option } from '../options/listOptions';
import { specialOption } from '../options/specialOption';
import { escapeHtml } from '../support/html';
import { mapValues, member, toFlag, toText, type Properties } from '../support/read';
import { control, refuse, withChecks } from './field';
import type { Builder, Place } from './Scene';
import { controlName, divWrapper, modifier, withChildren } from './shapes';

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

export const radios: Builder = (place) => {
  // A first value that is no option could be neither seen nor taken back.
  const isOption = listOptions(place.properties['#options']).some(({ value }) => value === place.input);
  return { ...boxes(place, 'radios'), '#default_value': isOption && place.input !== '' ? place.input : undefined };
};

export const buttons: Builder = (place) =>
  radios({ ...place, properties: { '#options_display': 'buttons', ...place.properties } });

export const scale: Builder = (place) => {
  const { min, max } = bounds(place, 1, 5);
  // One more than core allows, so that it refuses the scale by name.
  const length = Math.min(max - min + 1, place.scene.limits.options + 1);
  const options = fromOrderedEntries(Array.from({ length }, (_, index) => [min + index, String(min + index)]));
  const properties = {
    '#field_prefix': place.properties['#min_text'],
    '#field_suffix': place.properties['#max_text'],
    ...place.properties,
    '#options': options,
    '#options_display': 'scale',
  };
  return radios({ ...place, properties });
};

export const checkboxes: Builder = (place) =>
  withLimit({ ...boxes(place, 'checkboxes'), '#on_input': followAllAndNone(place) }, place);

/** For the types whose own widget is left aside: radios, or checkboxes where several may be chosen. */
export const oneOrSeveral: Builder = (place) => {
  const [type, build] =
    place.element.kind === choice ? (['radios', radios] as const) : (['checkboxes', checkboxes] as const);
  return build({ ...place, element: { ...place.element, type } });
};

export const imageSelect: Builder = (place) => {
  const { properties } = place;
  const labels = mapValues(properties['#options'], (written, key) => {
    const source = escapeHtml(toText(member(member(properties['#images'], key), 'src')));
    const hidden = toFlag(properties['#show_label']) ? '' : ' class="visually-hidden"';
    return `<img src="${source}" alt=""><span${hidden}>${toText(written)}</span>`;
  });
  return oneOrSeveral({ ...place, properties: { ...properties, '#options': labels, '#options_display': 'images' } });
};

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
    '#options_display': modifier(properties['#options_display']),
  };
  const box = ({ value, description }: Option) => ({
    '#description': description,
    '#disabled': toFlag(member(member(properties['#options__properties'], value), '#disabled')) || undefined,
  });
  const named = options.filter(({ value }) => !value.startsWith('#'));
  return withChildren(
    array,
    named.map((option) => [option.value, box(option)]),
  );
}

/** "All" ticks the plain options and follows them. "None" and the rest untick each other. */
function followAllAndNone({ properties, parents }: Place): InputCallback | undefined {
  const [all, none] = [specialOption(properties, 'all'), specialOption(properties, 'none')];
  if (all === undefined && none === undefined) return undefined;
  const plain = plainOptions({ properties });
  const keys = listOptions(properties['#options']).map(({ value }) => value);
  const nameOf = (key: string) => controlName([...parents, key]);

  return ({ name, input }, getInput) => {
    const value = keys.find((key) => nameOf(key) === name);
    // One `setValue` may change several boxes, and an earlier one of them may have overruled this one.
    if (value === undefined || getInput(name) !== input) return undefined;
    const checked = input === value;
    const ticked = new Set(value === none && checked ? [] : keys.filter((key) => getInput(nameOf(key)) === key));
    const set = (key: string, isOn: boolean) => (isOn ? ticked.add(key) : ticked.delete(key));
    if (none !== undefined && checked) set(none, false);
    for (const key of value === all ? plain : [value]) set(key, checked);
    if (all !== undefined)
      set(
        all,
        plain.every((key) => ticked.has(key)),
      );
    return Object.fromEntries(keys.map((key) => [nameOf(key), ticked.has(key) ? key : null]));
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
