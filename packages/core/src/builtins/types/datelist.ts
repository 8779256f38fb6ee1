import { addChildren } from '../../array/children';
import type { FormElement } from '../../array/DrupalElement';
import { fromOrderedEntries } from '../../array/keyOrder';
import { toTexts } from '../../array/lists';
import { getPath } from '../../array/paths';
import { toNumber, type PhpMap, toText } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import type { RenderContext } from '../../contracts/RenderContext';
import { reject } from '../../form/reject';
import { datetimeHook } from '../hooks/datetime';
import { describedByParent } from '../shared/controls';
import { readDate, yearRange, pad, formatDate, realDate } from '../shared/dateParts';
import { numberEntries } from '../shared/options';
import { selectType } from './select';
import { textfieldType } from './textfield';

const TITLES: Record<string, string> = {
  year: 'Year',
  month: 'Month',
  day: 'Day',
  hour: 'Hour',
  minute: 'Minute',
  second: 'Second',
  ampm: 'AM/PM',
};

const partsOf = (element: FormElement) =>
  toTexts(element['#date_part_order']).filter((part) => Object.hasOwn(TITLES, part));
const incrementOf = (element: FormElement) => Math.max(1, Math.trunc(toNumber(element['#date_increment']) ?? 1));

const datelist = defineElement({
  defaults: {
    '#input': true,
    '#theme': 'datetime_form',
    '#theme_wrappers': ['datetime_wrapper'],
    '#date_part_order': ['year', 'month', 'day', 'hour', 'minute'],
    '#date_year_range': '1900:2050',
    '#date_increment': 1,
  },
  validatesChildren: true,
  value: (element, input, formState) =>
    toParts(input === undefined ? element['#default_value'] : input, element, formState),
  input: toParts,
  process(element, formState) {
    const value = element['#value'] as PhpMap;
    const children = partsOf(element).map((part) => {
      const title = formState.t(`${part}_part`, TITLES[part]!);
      const isText = toTexts(element['#date_text_parts']).includes(part);
      const child = {
        '#type': isText ? 'textfield' : 'select',
        '#title': title,
        '#default_value': value[part],
        '#attributes': { ...element['#attributes'], ...describedByParent(element), title },
        '#required': element['#required'],
        '#error_no_message': true,
        ...(!isText && { '#options': fromOrderedEntries(choices(part, element, formState)), '#empty_option': title }),
      };
      return [part, child] as const;
    });
    element['#tree'] = true;
    addChildren(element, children);
  },
  validate(element, formState) {
    if (combine(element, formState) !== undefined) return;
    const missing = partsOf(element).filter((part) => getPath(element['#value'], [part]) === '');
    if (missing.length === 0) return reject(element, formState, 'date', '@title must be a real date.');
    reject(element, formState, 'date_incomplete', '@title is not complete.');
    for (const part of missing) reject(element[part] as FormElement, formState, 'required', '@title is required.');
  },
  finalize(_value, element, context) {
    const combined = combine(element, context);
    return combined === undefined ? element['#value'] : combined;
  },
});

function choices(part: string, element: FormElement, context: RenderContext): [string | number, string][] {
  const { t, options } = context;
  if (part === 'ampm')
    return [
      ['am', t('am', 'am')],
      ['pm', t('pm', 'pm')],
    ];
  if (part === 'day') return numberEntries([1, 31], element, context);
  if (part === 'hour') return numberEntries(partsOf(element).includes('ampm') ? [1, 12] : [0, 23], element, context);
  if (part === 'year') {
    const shown = readDate(element['#default_value'], element, context)?.year;
    return numberEntries(yearRange(element, shown), element, context);
  }
  if (part !== 'month') return numberEntries([0, 59, incrementOf(element)], element, context, (value) => pad(value));
  const names = new Intl.DateTimeFormat(options.locale ?? 'en', {
    month: 'short',
    timeZone: 'UTC',
    calendar: 'gregory',
  });
  return numberEntries([1, 12], element, context, (month) => names.format(Date.UTC(2001, month - 1)));
}

function toParts(value: unknown, element: FormElement, context: RenderContext): Record<string, string> {
  let whole = readDate(value, element, context);
  const step = incrementOf(element);
  if (whole && step > 1) {
    // The lists hold only multiples of the increment, so the time goes to the nearest.
    const date = new Date(`${formatDate(whole)}Z`);
    date.setUTCSeconds(Math.min(60, Math.round(whole.second / step) * step));
    date.setUTCMinutes(Math.min(60, Math.round(date.getUTCMinutes() / step) * step));
    whole = readDate(date.toISOString().slice(0, 19), element, context);
  }
  const names = partsOf(element);
  const clock = whole && names.includes('ampm') && { hour: whole.hour % 12 || 12, ampm: whole.hour < 12 ? 'am' : 'pm' };
  const source = whole ? { ...whole, ...clock } : value;
  return Object.fromEntries(names.map((part) => [part, toText(getPath(source, [part]))]));
}

/** The ISO string, `null` for no answer, or `undefined` for one that is no date. */
function combine(element: FormElement, context: RenderContext): string | null | undefined {
  const parts = toParts(element['#value'], element, context);
  if (Object.values(parts).every((part) => part === '')) return null;
  const read = (part: string, absent: number) => (part in parts ? (toNumber(parts[part]) ?? NaN) : absent);
  let hour = read('hour', 0);
  if ('ampm' in parts)
    hour = /^[ap]m$/.test(parts.ampm!) && hour <= 12 ? (hour % 12) + (parts.ampm === 'pm' ? 12 : 0) : NaN;
  const date = realDate({
    year: read('year', new Date().getUTCFullYear()),
    month: read('month', 1),
    day: read('day', 1),
    hour,
    minute: read('minute', 0),
    second: read('second', 0),
  });
  return date && formatDate(date);
}

export const datelistType: Options = { elements: { datelist }, extensions: [selectType, textfieldType, datetimeHook] };
