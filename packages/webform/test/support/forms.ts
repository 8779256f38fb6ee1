import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { conformance, shared } from '../../../../testing/recordings';

function formsIn(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => ({
      name,
      has: (file) => existsSync(join(folder, name, file)),
      read: (file) => readFileSync(join(folder, name, file), 'utf8'),
    }));
}

export const ownForms = formsIn(join(conformance, 'webform'));
export const publicForms = formsIn(join(shared, 'real-world/webforms'));
/** Only these have their `elements.json`, which is too large to keep here. */
export const formsWithElements = [...formsIn(join(shared, 'conformance/webform')), ...publicForms].filter((form) =>
  form.has('elements.json'),
);

export const form = (name) => ownForms.find((each) => each.name === name);

/** The large sets that an application supplies, as Drupal resolved them. */
const address = JSON.parse(form('name_address').read('fields.json')).home['#webform_composite_elements'];
export const optionSets = {
  country_names: address.country['#options'],
  state_province_names: address.state_province['#options'],
};

/** Data as the recordings compare it: all blanks are alike, and so are the two line endings. */
export function comparable(value) {
  if (typeof value === 'string') return value === '' ? undefined : value.replaceAll('\r\n', '\n');
  if (value === null || typeof value !== 'object') return value ?? undefined;
  if (Array.isArray(value)) return value.length === 0 ? undefined : value.map(comparable);
  const entries = Object.entries(value)
    .map(([key, item]) => [key, comparable(item)])
    .filter(([, item]) => item !== undefined);
  return entries.length === 0 ? undefined : Object.fromEntries(entries);
}
