import { elementDefinition, type FormState, type InputCallback } from '@render-array/core';
import { readMask } from '../masks/readMask';
import { count } from '../support/count';
import { member, omit, partProperties, pick, toFlag, toMap, toNumber, toText, type Properties } from '../support/read';
import { buildStates } from './buildStates';
import { common, control, refuse, withChecks, type Check } from './field';
import type { Builder, Place } from './Scene';
import { titleOf, withClass } from './shapes';

const MAXLENGTHS: Record<string, number> = { textfield: 255, webform_autocomplete: 255, webform_email_multiple: 1024 };

/** Any element that is one box of text. */
export const text: Builder = (place) => {
  const { properties, element } = place;
  const counted = properties['#counter_type'] === 'character' ? toNumber(properties['#counter_maximum']) : undefined;
  const array = {
    ...control(place),
    '#maxlength': counted || toNumber(properties['#maxlength']) || member(MAXLENGTHS, element.type),
  };
  const checks = [
    checkLength(place, 'character', properties['#minlength']),
    toFlag(properties['#counter_type']) &&
      checkLength(place, properties['#counter_type'], properties['#counter_minimum'], properties['#counter_maximum']),
  ];
  return withMask(withChecks(array, ...checks.filter((check) => check !== false)), place);
};

function checkLength(place: Place, unit: unknown, minimum: unknown, maximum?: unknown): Check {
  const [min, max] = [toNumber(minimum) ?? 0, toNumber(maximum) || Infinity];
  return (value) => {
    const values = { min, max, length: count(toText(value), unit) };
    if (values.length < min) {
      return unit === 'word'
        ? refuse(place, 'webform_too_few_words', '@title needs at least @min words. It has @length.', values)
        : refuse(place, 'webform_too_few_characters', '@title needs at least @min characters. It has @length.', values);
    }
    if (values.length <= max) return undefined;
    return unit === 'word'
      ? refuse(place, 'webform_too_many_words', '@title can have at most @max words. It has @length.', values)
      : refuse(
          place,
          'webform_too_many_characters',
          '@title can have at most @max characters. It has @length.',
          values,
        );
  };
}

function withMask(array: Properties, place: Place): Properties {
  const mask = readMask(toText(place.properties['#input_mask']));
  if (!mask) return array;
  // Putting punctuation back as it is deleted would trap the caret behind it.
  const format: InputCallback = ({ name, input, isDeleting }) =>
    typeof input === 'string' && !isDeleting ? { [name]: mask.format(input) } : undefined;
  const masked = {
    ...array,
    '#placeholder': array['#placeholder'] ?? (mask.example || undefined),
    '#attributes': { inputmode: mask.inputMode, ...toMap(array['#attributes']) },
    '#on_input': format,
  };
  const problem = refuse(place, 'webform_mask', '@title must look like @example.', { example: mask.example });
  return withChecks(masked, (value) => !mask.isComplete(toText(value)) && problem);
}

export const emailMultiple: Builder = (place) => {
  const max = toNumber(place.properties['#cardinality']) || Infinity;
  const description = place.scene.t('webform_email_multiple', 'Put commas between addresses.');
  return withChecks(
    text({ ...place, properties: { '#description': description, ...place.properties } }),
    (value, element, formState) => {
      const addresses = toText(value).split(',');
      for (const address of addresses) {
        void elementDefinition('email', formState.options)?.validate?.(
          { ...element, '#value': address },
          formState,
          element,
        );
      }
      return addresses.length > max && refuse(place, 'webform_too_many', '@title takes at most @max.', { max });
    },
  );
};

export const emailConfirm: Builder = (place) => {
  const { properties, parents, scene } = place;
  const first = { ...place, properties: omit(properties, /^#(wrapper_attributes|prefix|suffix)$/) };
  const title = scene.t('webform_email_confirm', 'Confirm @title', { title: toText(properties['#title']) });
  const shared = pick(properties, /^#(title_display|required|size|maxlength|autocomplete|readonly|attributes)$/);
  const second = { ...place, properties: { ...shared, '#title': title, ...partProperties(properties, 'confirm') } };
  const address = (from: Place, key: string) => ({
    ...control({ ...from, parents: [...parents, key], input: member(place.input, key) }, 'email'),
    '#states': buildStates(place, 'required'),
  });
  const mismatch = scene.t('webform_email_mismatch', 'The two addresses for @title are not the same.', {
    title: titleOf(place),
  });

  return {
    ...pick(common(place), /^#(prefix|suffix|parents|states|disabled)$/),
    '#type': place.element.type,
    '#attributes': withClass(
      properties['#wrapper_attributes'],
      'webform-email-confirm',
      toFlag(properties['#flexbox']) && 'webform-parts--inline',
    ),
    '#element_validate': [
      (_element: unknown, formState: FormState) => {
        const [one, other] = ['mail_1', 'mail_2'].map((key) => formState.getValue([...parents, key]));
        if (one !== other) formState.setErrorByName([...parents, 'mail_2'].join(']['), mismatch);
      },
    ],
    mail_1: address(first, 'mail_1'),
    mail_2: address(second, 'mail_2'),
  };
};

export const terms: Builder = (place) => {
  const { properties, scene } = place;
  const title = toText(properties['#title']) || scene.t('webform_terms', 'I agree to the {terms of service}.');
  const wording = {
    '#title': title.replace(/[{}]/g, ''),
    '#more': properties['#terms_content'],
    '#more_title':
      toText(properties['#terms_title']) ||
      /\{([^{}]*)\}/.exec(toText(properties['#_webform_terms_of_service_title']) || title)?.[1],
  };
  return { ...control({ ...place, properties: { ...properties, ...wording } }), '#return_value': undefined };
};
