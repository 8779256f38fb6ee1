import { addChildren } from '../../array/children';
import type { FormElement } from '../../array/DrupalElement';
import { getPath } from '../../array/paths';
import { type PhpMap, toText, isTrue } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import type { RenderContext } from '../../contracts/RenderContext';
import { reject } from '../../form/reject';
import { datetimeHook } from '../hooks/datetime';
import { describedByParent } from '../shared/controls';
import { readDate, yearRange, pad, formatDate } from '../shared/dateParts';
import { dateType } from './date';

const datetime = defineElement({
  defaults: {
    '#input': true,
    '#theme': 'datetime_form',
    '#theme_wrappers': ['datetime_wrapper'],
    '#date_date_element': 'date',
    '#date_time_element': 'time',
    '#date_year_range': '1900:2050',
    '#date_increment': 1,
  },
  validatesChildren: true,
  value: (element, input, formState) =>
    toParts(input === undefined ? element['#default_value'] : input, element, formState),
  input: toParts,
  process(element, formState) {
    const { t } = formState;
    const value = element['#value'] as PhpMap;
    const part = (name: string, title: string, attributes: PhpMap): [string, PhpMap][] => {
      const type = element[`#date_${name}_element`];
      const child = {
        '#type': 'date',
        '#title': title,
        '#title_display': 'invisible',
        '#default_value': value[name],
        '#attributes': { ...element['#attributes'], ...describedByParent(element), type, ...attributes },
        '#required': element['#required'],
        '#size': 12,
        '#ajax': element['#ajax'],
        '#error_no_message': true,
      };
      return type === 'none' ? [] : [[name, child]];
    };
    const year = readDate(value.date, element, formState)?.year;
    const [first, last] = yearRange(element, year);
    const bounds = year === undefined ? {} : { min: `${pad(first, 4)}-01-01`, max: `${pad(last, 4)}-12-31` };
    element['#tree'] = true;
    addChildren(element, [
      ...part('date', t('date_part', 'Date'), bounds),
      ...part('time', t('time_part', 'Time'), { step: element['#date_increment'] }),
    ]);
  },
  validate(element, formState) {
    const combined = combine(element, formState);
    if (combined === undefined) return reject(element, formState, 'datetime', '@title needs a real date and time.');
    const [year, [min, max]] = [Number(combined?.slice(0, 4)), yearRange(element)];
    if (year < min || year > max)
      reject(element, formState, 'date_years', '@title must be in the years @min to @max.', { min, max });
  },
  finalize(_value, element, context) {
    const combined = combine(element, context);
    // Parts that make no date are kept, so that the form can show them again.
    return combined === undefined ? element['#value'] : combined;
  },
});

function toParts(value: unknown, element: FormElement, context: RenderContext): { date: string; time: string } {
  const whole = readDate(value, element, context);
  const [date = '', time = ''] = whole
    ? formatDate(whole).split('T')
    : ['date', 'time'].map((key) => toText(getPath(value, [key])));
  return {
    date: element['#date_date_element'] === 'none' ? '' : date,
    time: element['#date_time_element'] === 'none' ? '' : time,
  };
}

/** The ISO string, `null` for no answer, or `undefined` for one that is no date. */
function combine(element: FormElement, context: RenderContext): string | null | undefined {
  const { date, time } = toParts(element['#value'], element, context);
  if (date === '' && time === '') return null;
  const today = () => formatDate(readDate(new Date(), element, context)!).slice(0, 10);
  const day = element['#date_date_element'] === 'none' ? today() : date;
  const clock = element['#date_time_element'] === 'none' ? '00:00' : time;
  const parts = isTrue(clock) && /^[\d:.]+$/.test(clock) ? readDate(`${day}T${clock}`, element, context) : undefined;
  return parts && formatDate(parts);
}

export const datetimeType: Options = { elements: { datetime }, extensions: [dateType, datetimeHook] };
