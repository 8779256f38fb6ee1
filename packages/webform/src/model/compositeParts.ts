import { fromOrderedEntries } from '@render-array/core';
import { listOptions } from '../options/listOptions';
import { childEntries, omit, own, partProperties, toText, type Properties } from '../support/read';
import { postalAddress } from './postalAddress';

const part = (title: string, type = 'textfield', more: Properties = {}) => ({
  '#type': type,
  '#title': title,
  ...more,
});

const ADDRESS = {
  address: part('Address'),
  address_2: part('Address 2'),
  city: part('City/Town'),
  state_province: part('State/Province', 'select', { '#options': 'state_province_names' }),
  postal_code: part('ZIP/Postal Code'),
  country: part('Country', 'select', { '#options': 'country_names' }),
};

const COMPOSITES: Record<string, Record<string, Properties>> = {
  webform_address: ADDRESS,
  webform_contact: {
    name: part('Name'),
    company: part('Company'),
    email: part('Email', 'email'),
    phone: part('Phone', 'tel'),
    ...ADDRESS,
  },
  webform_link: { title: part('Link Title'), url: part('Link URL', 'url') },
  webform_name: {
    title: part('Title', 'webform_select_other', { '#options': 'titles' }),
    first: part('First'),
    middle: part('Middle'),
    last: part('Last'),
    suffix: part('Suffix'),
    degree: part('Degree'),
  },
  webform_telephone: {
    type: part('Type', 'select', {
      '#options': 'phone_types',
      '#empty_option': '- Type -',
      '#title_display': 'invisible',
    }),
    phone: part('Phone', 'tel', { '#title_display': 'invisible' }),
    ext: part('Ext:', 'number', { '#size': 5, '#min': 0 }),
  },
};

/** Those whose parts follow from their own properties. */
const DERIVED: Record<string, (properties: Properties) => Properties> = {
  address: postalAddress,
  webform_height(properties) {
    const shared = { '#min': 0, '#required': properties['#required'] };
    return {
      feet: part('Feet', 'number', { ...shared, '#max': 8, '#step': 1 }),
      inches: part('Inches', 'number', { ...shared, '#max': 11, '#step': 1 }),
    };
  },
  webform_mapping(properties) {
    const type = toText(properties['#destination__type']) || 'select';
    const shared = {
      ...omit(partProperties(properties, 'destination'), /^#(type|title)$/),
      '#options': properties['#destination'],
      '#required': properties['#required'] === 'all',
    };
    return fromOrderedEntries(
      listOptions(properties['#source']).map(({ value, label, description }) => [
        value,
        part(label, type, { ...shared, '#description': description }),
      ]),
    );
  },
};

export function isComposite(type: string): boolean {
  return type === 'webform_custom_composite' || Object.hasOwn(COMPOSITES, type) || Object.hasOwn(DERIVED, type);
}

/**
 * The parts of a composite, with its `#PART__*` properties applied. The REST bodies list the parts themselves, so
 * from them a composite that a site's own module defines works too.
 */
export function compositeParts(type: string, properties: Properties): [string, Properties][] {
  const derived = own(DERIVED, type)?.(properties);
  const listed = derived ? undefined : properties['#webform_composite_elements'];
  const written = type === 'webform_custom_composite' ? properties['#element'] : own(COMPOSITES, type);
  return childEntries(derived ?? listed ?? written).map(([key, base]) => {
    const given = partProperties(properties, key);
    // A listed part has its set of options resolved, where the composite still has the set's name.
    return [key, { ...base, ...(listed && typeof given['#options'] === 'string' ? omit(given, /^#options$/) : given) }];
  });
}
