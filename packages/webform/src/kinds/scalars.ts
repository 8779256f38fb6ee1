import { finishMasked } from '../masks/readMask';
import type { Kind, WebformValue } from '../model/Kind';
import type { WebformElement } from '../model/Model';
import { isDisabled } from '../model/tree';
import { isMap, member, toFlag, toList, toNumber, toText } from '../support/read';

export const text: Kind = {
  toInput: toText,
  toValue: (input, { properties }) => finishMasked(toText(properties['#input_mask']), toText(input)),
};

/** A PNG, as a data URL. */
export const signature: Kind = { ...text, describe: () => ['✓'], ownsMultiple: true };

/** Drupal works these out itself, so they have no controls. */
export const computed: Kind = { ...text, ownsMultiple: true };

export const checkbox: Kind = {
  toInput: (value) => toFlag(value),
  toValue: (input, { properties }) => (toFlag(input) ? toText(properties['#return_value']) || '1' : '0'),
  describe: (value, _field, { t }) => [toFlag(value) ? t('webform_yes', 'Yes') : t('webform_no', 'No')],
  check: (value, _field, isRequired) => (isRequired && !toFlag(value) ? { code: 'required' } : undefined),
  ownsMultiple: true,
};

/** A slider always has a value: untouched, the browser puts it on the step nearest the middle. */
export const range: Kind = {
  ...text,
  // A disabled slider rests in the middle too, but a browser does not post it.
  toValue: (input, field) => toText(isDisabled(field) ? field.properties['#default_value'] : input),
  toInput(value, field) {
    if (!field.access || isDisabled(field)) return toText(value);
    const { min, max, step } = bounds(field, 0, 100);
    const middle = min + Math.round((max - min) / 2 / step) * step;
    return toText(value) || String(Number((middle > max ? middle - step : middle).toPrecision(12)));
  },
};

export const rating: Kind = {
  toInput: (value) => toText(value) || '0',
  toValue: (input, field) => (isDisabled(field) ? toText(field.properties['#default_value']) : toText(input) || '0'),
  toControls: toText,
  describe: (value, field) => (value === '0' ? [] : [`${toText(value)} / ${bounds(field, 0, 5).max}`]),
  check(value, field) {
    const stars = toNumber(value || '0') ?? -1;
    return stars < 0 || stars > bounds(field, 0, 5).max ? { code: 'invalid' } : undefined;
  },
};

export function bounds({ properties }: Pick<WebformElement, 'properties'>, min: number, max: number) {
  const step = toNumber(properties['#step']) ?? 0;
  return {
    min: toNumber(properties['#min']) ?? min,
    max: toNumber(properties['#max']) ?? max,
    step: step > 0 ? step : 1,
  };
}

export const password: Kind = { ...text, describe: () => ['••••••••'] };

export const emailConfirm: Kind = {
  toInput: (value) => ({ mail_1: toText(value), mail_2: toText(value) }),
  toValue: (input) => toText(member(input, 'mail_1')),
};

export const formattedText: Kind = {
  toInput: (value) => (isMap(value) ? value : { value: toText(value) }),
  toValue(input, { properties }, { options }) {
    const value = toText(member(input, 'value'));
    const written = properties['#format'] || toList(properties['#allowed_formats'])[0];
    const format = toText(member(input, 'format') || written) || 'plain_text';
    // Drupal stores the format of a blank text too, but a guess is not worth storing.
    return value === '' && !written && !options.hasTextFormats ? undefined : { value, format };
  },
  describe: (value) => [toText(member(value, 'value'))],
  blank: () => undefined,
};

/** For a type that the application defines: its value passes as it is, with scalars as strings. */
export const opaque: Kind = {
  toInput: (value) => value,
  toValue: (input) => (input === undefined || input === null ? undefined : toStored(input)),
  blank: () => undefined,
  ownsMultiple: true,
};

function toStored(value: unknown): WebformValue {
  if (Array.isArray(value)) return value.map(toStored);
  if (!isMap(value)) return toText(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toStored(item)]));
}
