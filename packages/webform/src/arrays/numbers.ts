import { bounds } from '../kinds/scalars';
import { toFlag } from '../support/read';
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
