import type { DrupalAttributes } from '../array/DrupalElement';
import { KEY_ORDER } from '../array/keyOrder';
import { toList } from '../array/lists';
import { isPhpArray, toText } from '../array/php';
import { parseAttributes } from '../markup/parseAttributes';

/** A fresh copy of `#attributes`, from a map or from the string that an `Attribute` object is encoded as. */
export function readAttributes(value: unknown): DrupalAttributes {
  const attributes: DrupalAttributes = { class: [] };
  const given = typeof value === 'string' ? parseAttributes(value) : value;
  if (!isPhpArray(given) || Array.isArray(given)) return attributes;
  for (const name of Object.keys(given)) {
    if (name === 'class') attributes.class = toList(given[name]).flatMap(toList).map(toText);
    else if (name !== '__proto__' && name !== KEY_ORDER) attributes[name] = given[name];
  }
  return attributes;
}
