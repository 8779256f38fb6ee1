import { isMap, toList, toText } from '../support/read';
import { describeChoices } from './choices';
import type { Kind } from '../model/Kind';

/** An autocomplete shows `Label (id)`, and stores the id. */
export const entity: Kind = {
  toInput: toText,
  toValue: (input) => entityIds(isMap(input) ? [input] : input)[0] ?? '',
  describe: describeChoices,
};

/** With `#tags`, one box takes several. */
export const entities: Kind = {
  toInput: entityIds,
  toValue: entityIds,
  describe: describeChoices,
  blank: () => [],
  ownsMultiple: true,
};

/** An entity that Drupal is to create has only its label. */
function entityIds(input: unknown): string[] {
  return toList(input)
    .map((item) => toText(isMap(item) ? (item.target_id ?? item.label) : item))
    .filter(Boolean);
}
