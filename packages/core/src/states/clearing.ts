import { isTrue } from '../array/php';
import type { Reader } from '../contracts/States';
import type { Field } from '../contracts/Form';
import { createSettler } from './createSettler';

/**
 * Tells whether a field counts as blank in conditions because it is hidden. That is Webform's rule, which
 * `#states_clear` turns on or off for all below it. `sources` has what each field's visibility depends on.
 */
export function createClearing(sources: Map<Field, Field[]>): (field: Field, reader: Reader) => boolean {
  function hiddenFields(reader: Reader) {
    const hidden = new Map<Field | undefined, boolean>();
    const settle = createSettler<Field>(
      (field) => [field.container, ...(sources.get(field) ?? [])],
      (field) => hidden.set(field, hidden.get(field.container) || field.states?.visible?.(reader) === false),
    );
    return (field: Field) => (settle(field), hidden.get(field) ?? false);
  }

  return (field, reader) => {
    if (!mayBeCleared(field)) return false;
    const memo = reader.memo();
    if (!memo.has(sources)) memo.set(sources, hiddenFields({ ...reader, memo: () => memo }));
    return (memo.get(sources) as ReturnType<typeof hiddenFields>)(field);
  };
}

function mayBeCleared(field: Field): boolean {
  let [clears, canHide]: (boolean | undefined)[] = [];
  for (let outer: Field | undefined = field; outer; outer = outer.container) {
    const { element, states } = outer;
    canHide ||= !!states?.visible;
    if (element['#attributes']['data-webform-states-no-clear'] !== undefined) clears ??= false;
    if (element['#states_clear'] !== undefined) clears ??= isTrue(element['#states_clear']);
  }
  return !!clears && !!canHide;
}
