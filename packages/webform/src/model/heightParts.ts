import { fromOrderedEntries, type Translate } from '@render-array/core';
import { toNumber, toText, type Properties } from '../support/read';

const MOST_OPTIONS = 1000;

/** Feet and inches, as numbers or as selects. Each label names the whole too, since it is read out alone. */
export function heightParts(properties: Properties, t: Translate): Properties {
  function part(unit: string, min: number, max: number, step: number) {
    const shared = {
      '#title': [toText(properties['#title']), unit].filter(Boolean).join(': '),
      '#title_display': 'invisible',
      '#field_suffix': unit,
      '#required': properties['#required'],
    };
    if (!toText(properties['#height_type']).startsWith('select'))
      return { ...shared, '#type': 'number', '#min': min, '#max': max, '#step': step };
    const decimals = Math.min(String(step).split('.')[1]?.length ?? 0, 10);
    const length = Math.min(Math.floor((max - min) / step) + 1, MOST_OPTIONS);
    const values = Array.from({ length }, (_, index) => (min + index * step).toFixed(decimals));
    return { ...shared, '#type': 'select', '#options': fromOrderedEntries(values.map((value) => [value, value])) };
  }
  const setting = (name: string) => toNumber(properties[name]);
  return {
    feet: part(t('webform_part_feet', 'Feet'), setting('#feet__min') ?? 0, setting('#feet__max') ?? 8, 1),
    inches: part(t('webform_part_inches', 'Inches'), 0, 11, Math.abs(setting('#inches__step') ?? 0) || 1),
  };
}
