import type { Translate } from '@render-array/core';
import { member, toFlag, toList, toText, type Properties } from '../support/read';

/** Key, title, and what holds unless the form says otherwise. */
const usualParts = (t: Translate): [string, string, 'usual' | 'optional' | 'hidden'][] => [
  ['given_name', t('webform_part_given_name', 'First name'), 'usual'],
  ['additional_name', t('webform_part_additional_name', 'Middle name'), 'hidden'],
  ['family_name', t('webform_part_family_name', 'Last name'), 'usual'],
  ['organization', t('webform_part_organization', 'Company'), 'optional'],
  ['address_line1', t('webform_part_address_line1', 'Street address'), 'usual'],
  ['address_line2', t('webform_part_address_line2', 'Street address line 2'), 'optional'],
  ['address_line3', t('webform_part_address_line3', 'Street address line 3'), 'hidden'],
  ['dependent_locality', t('webform_part_dependent_locality', 'District'), 'hidden'],
  ['locality', t('webform_part_locality', 'City'), 'usual'],
  ['administrative_area', t('webform_part_administrative_area', 'State or province'), 'optional'],
  ['postal_code', t('webform_part_postcode', 'Postal code'), 'optional'],
  ['sorting_code', t('webform_part_sorting_code', 'Sorting code'), 'hidden'],
];

/** The parts of the Address module's element, alike for all countries. Drupal checks each country's own rules. */
export function postalAddress(properties: Properties, t: Translate): Properties {
  const isRequired = toFlag(properties['#required']);
  const parts = usualParts(t).map(([key, title, rule]) => {
    const name = key.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
    const override = toText(member(properties['#field_overrides'], name)) || rule;
    const required = isRequired && (override === 'usual' || override === 'required');
    return [
      key,
      { '#type': 'textfield', '#title': title, '#access': override !== 'hidden', '#required': required },
    ] as const;
  });
  const country = {
    '#type': 'select',
    '#title': t('webform_part_country', 'Country'),
    '#options': countries(properties),
    '#required': isRequired,
  };
  return { country_code: country, ...Object.fromEntries(parts) };
}

function countries(properties: Properties): Properties | string {
  const codes = toList(properties['#available_countries'])
    .map(toText)
    .filter((code) => /^[A-Z]{2}$/.test(code));
  if (codes.length === 0) return 'country_codes';
  const names = new Intl.DisplayNames('en', { type: 'region' });
  return Object.fromEntries(codes.map((code) => [code, names.of(code)]));
}
