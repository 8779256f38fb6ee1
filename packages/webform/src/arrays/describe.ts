import { plainText } from '@render-array/core';
import { toFlag, toNumber, toText, type Properties } from '../support/read';
import type { Place } from './Scene';

/** Gathers `#help`, `#more` and the counter in the description, which every kind of wrapper prints and refers to. */
export function describe(place: Place): Properties {
  const { properties, scene } = place;
  const display = toText(properties['#description_display']);
  const disclosure = (hook: string, name: string, title: string) =>
    toFlag(properties[`#${name}`]) && {
      '#theme': hook,
      '#title': plainText(properties[`#${name}_title`]) || title,
      '#content': { '#markup': properties[`#${name}`] },
    };
  const extras = Object.entries({
    counter: counter(place),
    help: disclosure('webform_element_help', 'help', scene.t('webform_help', 'Help')),
    more: disclosure('webform_element_more', 'more', scene.t('webform_more', 'More')),
  }).filter(([, extra]) => extra);
  if (extras.length === 0) return { '#description_display': /^(before|invisible)$/.test(display) ? display : 'after' };

  const text = {
    '#type': 'container',
    '#attributes': { class: display === 'invisible' ? ['visually-hidden'] : [] },
    '#markup': properties['#description'],
  };
  return {
    '#description': Object.fromEntries([...(toFlag(properties['#description']) ? [['text', text]] : []), ...extras]),
    '#description_display': display === 'before' ? display : 'after',
  };
}

function counter({ properties, parents }: Place): Properties | undefined {
  if (!toFlag(properties['#counter_type'])) return undefined;
  return {
    '#theme': 'webform_counter',
    '#field': parents,
    '#unit': properties['#counter_type'],
    '#minimum': toNumber(properties['#counter_minimum']),
    '#maximum': toNumber(properties['#counter_maximum']),
    '#wording': plainText(
      properties[toFlag(properties['#counter_maximum']) ? '#counter_maximum_message' : '#counter_minimum_message'],
    ),
  };
}
