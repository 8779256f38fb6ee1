import { fromOrderedEntries, type Translate } from '@render-array/core';
import { listOptions } from '../options/listOptions';
import { childEntries, omit, own, partProperties, toList, toText, type Properties } from '../support/read';
import { heightParts } from './heightParts';
import { postalAddress } from './postalAddress';

const part = (title: string, type = 'textfield', more: Properties = {}) => ({
  '#type': type,
  '#title': title,
  ...more,
});

const address = (t: Translate) => ({
  address: part(t('webform_part_address', 'Address')),
  address_2: part(t('webform_part_address_2', 'Address 2')),
  city: part(t('webform_part_city', 'City/Town')),
  state_province: part(t('webform_part_state_province', 'State/Province'), 'select', {
    '#options': 'state_province_names',
  }),
  postal_code: part(t('webform_part_postal_code', 'ZIP/Postal Code')),
  country: part(t('webform_part_country', 'Country'), 'select', { '#options': 'country_names' }),
});

const COMPOSITES: Record<string, (t: Translate) => Properties> = {
  webform_address: address,
  webform_contact: (t) => ({
    name: part(t('webform_part_name', 'Name')),
    company: part(t('webform_part_company', 'Company')),
    email: part(t('webform_part_email', 'Email'), 'email'),
    phone: part(t('webform_part_phone', 'Phone'), 'tel'),
    ...address(t),
  }),
  webform_link: (t) => ({
    title: part(t('webform_part_link_title', 'Link Title')),
    url: part(t('webform_part_link_url', 'Link URL'), 'url'),
  }),
  webform_name: (t) => ({
    title: part(t('webform_part_title', 'Title'), 'webform_select_other', { '#options': 'titles' }),
    first: part(t('webform_part_first', 'First')),
    middle: part(t('webform_part_middle', 'Middle')),
    last: part(t('webform_part_last', 'Last')),
    suffix: part(t('webform_part_suffix', 'Suffix')),
    degree: part(t('webform_part_degree', 'Degree')),
  }),
  webform_telephone: (t) => ({
    type: part(t('webform_part_type', 'Type'), 'select', {
      '#options': 'phone_types',
      '#empty_option': t('webform_part_type_empty', '- Type -'),
      '#title_display': 'invisible',
    }),
    phone: part(t('webform_part_phone', 'Phone'), 'tel', { '#title_display': 'invisible' }),
    ext: part(t('webform_part_ext', 'Ext:'), 'number', { '#size': 5, '#min': 0 }),
  }),
};

/** Those whose parts follow from their own properties. */
const DERIVED: Record<string, (properties: Properties, t: Translate) => Properties> = {
  address: postalAddress,
  webform_height: heightParts,
  webform_mapping(properties) {
    const type =
      toText(properties['#destination__type']) ||
      (toList(properties['#destination']).length > 0 ? 'select' : 'textfield');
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
export function compositeParts(type: string, properties: Properties, t: Translate): [string, Properties][] {
  const derived = own(DERIVED, type)?.(properties, t);
  const listed = derived ? undefined : properties['#webform_composite_elements'];
  const written = type === 'webform_custom_composite' ? properties['#element'] : own(COMPOSITES, type)?.(t);
  return childEntries(derived ?? listed ?? written).map(([key, base]) => {
    const given = partProperties(properties, key);
    // A listed part has its set of options resolved, where the composite still has the set's name.
    return [key, { ...base, ...(listed && typeof given['#options'] === 'string' ? omit(given, /^#options$/) : given) }];
  });
}
