import { fromOrderedEntries } from '../../array/keyOrder';
import { toNumber } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { numberEntries } from '../shared/options';
import { number, numberType } from './number';
import { select, selectType } from './select';

/** Above this, Drupal shows a number field. */
const LARGEST_WEIGHT_LIST = 100;

const weight = defineElement({
  ...select,
  defaults: { '#input': true, '#delta': 10, '#default_value': 0 },
  process(element, formState) {
    const delta = Math.trunc(toNumber(element['#delta']) ?? 10);
    if (delta > LARGEST_WEIGHT_LIST) return { ...number.defaults, '#size': 10, ...element, '#type': 'number' };
    const weights = numberEntries([-delta, delta], element, formState);
    const current = toNumber(element['#default_value']);
    if (current !== undefined && Math.abs(current) > delta) weights.push([current, String(current)]);
    const options = fromOrderedEntries(weights.sort(([a], [b]) => a - b));
    return { ...select.defaults, ...element, '#type': 'select', '#options': options };
  },
});

export const weightType: Options = { elements: { weight }, extensions: [selectType, numberType] };
