import { fromOrderedEntries } from '@render-array/core';
import { readDate } from '../dates/readDate';
import { readTime } from '../dates/readTime';
import { formatDate, formatTime } from '../dates/wallClock';
import { dateParts } from '../kinds/dates';
import { member, toFlag, toList, toMap, toNumber, toText, type Properties } from '../support/read';
import { divWrapper, withChildren } from './shapes';
import { control, refuse, withChecks, type Check } from './field';
import type { Builder, Place } from './Scene';

const PART_TITLES = {
  date: 'Date',
  time: 'Time',
  year: 'Year',
  month: 'Month',
  day: 'Day',
  hour: 'Hour',
  minute: 'Minute',
  second: 'Second',
  ampm: 'AM/PM',
};

export const date: Builder = (place) => {
  const array = control(place);
  const attributes = { ...toMap(array['#attributes']), ...dayLimits(place), type: 'date' };
  return withChecks(
    { ...array, '#min': undefined, '#max': undefined, '#attributes': attributes },
    checkDay(place),
    checkMoment(place),
    checkWeekday(place),
  );
};

export const time: Builder = (place) => {
  const array = control(place);
  const attributes = { ...toMap(array['#attributes']), type: 'time' };
  return withChecks({ ...array, '#attributes': attributes }, checkTime(place, '#min', '#max'));
};

export const datetime: Builder = (place) => {
  const { properties } = place;
  const { min, max } = dayLimits(place);
  const hasTime = properties['#date_time_element'] !== 'none';
  const array = {
    ...moment(place),
    '#date_date_element': 'date',
    '#date_time_element': hasTime ? 'time' : 'none',
    '#date_increment': toNumber(properties['#date_time_step']) ?? 60,
    date: { ...part(place, 'date'), '#min': min, '#max': max },
    ...(hasTime && { time: part(place, 'time') }),
  };
  return withChecks(
    array,
    checkMoment(place),
    checkWeekday(place),
    checkTime(place, '#date_time_min', '#date_time_max'),
  );
};

export const datelist: Builder = (place) => {
  const parts = dateParts(place).filter((name): name is keyof typeof PART_TITLES => Object.hasOwn(PART_TITLES, name));
  const array = withChildren(
    moment(place),
    parts.map((name) => [name, { ...part(place, name), ...partOptions(place, name) }]),
  );
  return withChecks(array, checkMoment(place), checkWeekday(place));
};

/** The two lists that Webform can show otherwise than core does. */
function partOptions(place: Place, name: string): Properties | undefined {
  const { properties, scene } = place;
  if (toList(properties['#date_text_parts']).includes(name)) return undefined;
  if (name === 'month' && !toFlag(properties['#date_abbreviate'], true)) {
    const months = new Intl.DateTimeFormat(scene.locale ?? 'en', {
      month: 'long',
      timeZone: 'UTC',
      calendar: 'gregory',
    });
    return {
      '#options': Object.fromEntries(
        Array.from({ length: 12 }, (_, index) => [index + 1, months.format(Date.UTC(2001, index))]),
      ),
    };
  }
  if (name !== 'year' || !toFlag(properties['#date_year_range_reverse'])) return undefined;
  const now = new Date().getUTCFullYear();
  const ends = yearRange(place).map((end) => (/^[+-]|^0$/.test(end) ? now : 0) + Number(end));
  const years = [...ends, toNumber(member(place.input, 'year')) ?? ends].flat();
  const [first, last] = [Math.min(...years), Math.max(...years)];
  // One more than core allows, so that it refuses the list by name.
  const length = Math.min(last - first + 1, scene.limits.options + 1);
  return { '#options': fromOrderedEntries(Array.from({ length }, (_, index) => [last - index, String(last - index)])) };
}

/** The first and last year, each as a year or as a distance from this one. */
function yearRange(place: Place): string[] {
  const { min, max } = dayLimits(place);
  const [first = '1900', last = '2050'] = toText(place.properties['#date_year_range']).match(/[+-]?\d+/g) ?? [];
  return [min?.slice(0, 4) ?? first, max?.slice(0, 4) ?? last];
}

function moment(place: Place): Properties {
  return {
    ...control(place),
    '#attributes': place.properties['#attributes'],
    '#title_display': /^(none|invisible)$/.test(toText(place.properties['#title_display'])) ? 'invisible' : 'before',
    '#date_year_range': yearRange(place).join(':'),
    '#theme_wrappers': ['datetime_wrapper', divWrapper('form-item webform-moment')],
  };
}

/** Each part's label names the whole too, since it is read out alone. */
function part({ properties, scene }: Place, name: keyof typeof PART_TITLES): Properties {
  const title = [toText(properties['#title']), scene.t(`${name}_part`, PART_TITLES[name])].filter(Boolean).join(': ');
  return { '#title': title, '#title_display': 'invisible', '#placeholder': scene.t(`${name}_part`, PART_TITLES[name]) };
}

/** The earliest or latest moment, under any of the names that Webform has had for it. */
function limit({ properties, scene }: Place, end: 'min' | 'max') {
  const written = properties[`#date_date_${end}`] || properties[`#date_${end}`] || properties[`#${end}`];
  return readDate(toText(written), scene.model.timeZone);
}

function dayLimits(place: Place): { min?: string; max?: string } {
  const [min, max] = [limit(place, 'min'), limit(place, 'max')];
  return { min: min && formatDate(min), max: max && formatDate(max) };
}

function checkDay(place: Place): Check {
  return (value) => !readDate(toText(value), 'UTC') && refuse(place, 'date', '@title must be a real date.');
}

function checkMoment(place: Place): Check {
  // A limit that names a time of day holds to the minute. Any other holds for its whole day.
  const [min, max] = (['min', 'max'] as const).map((end) => {
    const clock = limit(place, end);
    const hasTime =
      place.element.type !== 'date' && /now|\d:\d|hour|minute/i.test(toText(place.properties[`#date_${end}`]));
    return clock && (hasTime ? `${formatDate(clock)} ${formatTime(clock).slice(0, 5)}` : formatDate(clock));
  });
  return (value) => {
    const moment = toText(value).replace('T', ' ');
    if (moment === '') return undefined;
    if (min && moment < min) return refuse(place, 'date_min', '@title must be @min or later.', { min });
    return (
      !!max &&
      moment.slice(0, max.length) > max &&
      refuse(place, 'date_max', '@title must be @max or earlier.', { max })
    );
  };
}

function checkWeekday(place: Place): Check {
  const allowed = toList(place.properties['#date_days']).map(toText);
  return (value, _element, { options }) => {
    const clock = readDate(toText(value), 'UTC');
    if (!clock || allowed.length === 0 || allowed.includes(String(clock.getUTCDay()))) return undefined;
    const day = clock.toLocaleDateString(options.locale ?? 'en', { weekday: 'long', timeZone: 'UTC' });
    return refuse(place, 'webform_weekday', '@title cannot be a @day.', { day });
  };
}

function checkTime(place: Place, ...names: [min: string, max: string]): Check {
  const [min, max] = names.map((name) => readTime(toText(place.properties[name])));
  return (value) => {
    const time = readTime(toText(value).replace(/^.*T/, ''));
    if (!time) return undefined;
    if (min && time < min) return refuse(place, 'date_min', '@title must be @min or later.', { min: min.slice(0, 5) });
    return (
      !!max && time > max && refuse(place, 'date_max', '@title must be @max or earlier.', { max: max.slice(0, 5) })
    );
  };
}
