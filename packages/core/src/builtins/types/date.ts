import { toText } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { fieldDefaults, lineValue, setControlAttributes } from '../shared/controls';

/** Drupal takes any text for a `date`, and leaves the check to the browser's own control. */
const date = defineElement({
  defaults: fieldDefaults('input__date', { '#attributes': { type: 'date' } }),
  value: lineValue,
  preRender(element) {
    const type = toText((element['#attributes'].type ||= 'date'));
    setControlAttributes(element, `form-${type}`, ['#value', '#min', '#max', '#step', '#size']);
  },
});

export const dateType: Options = { elements: { date }, extensions: [inputHook, formElementHook] };
