import { fromOrderedEntries } from '@render-array/core';
import { bounds } from '../kinds/scalars';
import { toFlag } from '../support/read';
import { radios } from './choices';
import { control } from './field';
import type { Builder } from './Scene';

export const number: Builder = (place) => ({ ...control(place), '#step': place.properties['#step'] || 'any' });

export const range: Builder = (place) => ({
  ...control(place),
  ...(toFlag(place.properties['#output']) && { '#theme_wrappers': ['webform_range_output', 'form_element'] }),
});

export const rating: Builder = (place) => {
  const { max, step } = bounds(place, 0, 5);
  return { ...control(place), '#min': 0, '#max': max, '#step': step };
};

export const scale: Builder = (place) => {
  const { min, max } = bounds({ properties: place.properties }, 1, 5);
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
