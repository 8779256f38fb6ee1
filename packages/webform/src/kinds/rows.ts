import type { WebformElement } from '../model/Model';
import { member, own, toFlag, toList, toNumber } from '../support/read';
import { cardinality, checkCount, describeAnswer, isBlank } from './answers';
import type { Kind } from '../model/Kind';

export interface RowsKind extends Kind {
  item: Kind;
}

/** `#multiple` on an element whose controls take one value: a row of them for each value. */
export function rows(item: Kind): RowsKind {
  return {
    item,
    toInput(value, field, model) {
      const values = Array.isArray(value) || field.parts.length === 0 ? toList(value) : value ? [value] : [];
      const { least, most, empty } = rowLimits(field);
      // Stored answers come back as they were: an empty row after them could have required parts.
      const isStored = values.length > 0 && own(model.options.defaultValues, field.key) !== undefined;
      const wanted = Math.min(Math.max(values.length + (isStored ? 0 : empty), least), most);
      // One row too many is kept, so that the answer is refused and not cut short.
      const length = Math.max(wanted, Math.min(values.length, field.mostRows + 1));
      return { items: Array.from({ length }, (_, index) => toRow(item.toInput(values[index], field, model), field)) };
    },
    toValue: (input, field, model) =>
      toList(member(input, 'items'))
        .map((row) => item.toValue(hasColumns(field) ? row : member(row, '_item_'), field, model) ?? '')
        .filter((value) => !isBlank(value)),
    describe: (value, field, model) =>
      (Array.isArray(value) ? value : []).map((row) => describeAnswer(row, { ...field, kind: item }, model).join('; ')),
    blank: () => [],
    check: (value, field) => checkCount(value, rowLimits(field).most),
  };
}

export function isRows(kind: Kind | undefined): kind is RowsKind {
  return kind !== undefined && 'item' in kind;
}

export function toRow(input: unknown, field: WebformElement): unknown {
  return hasColumns(field) ? input : { _item_: input };
}

/** Whether a composite's parts stand in columns, which also takes `_item_` out of their names. */
export function hasColumns({ type, properties, parts }: WebformElement): boolean {
  return parts.length > 0 && toFlag(properties['#multiple__header'], type === 'webform_custom_composite');
}

export function rowLimits(field: WebformElement): { least: number; most: number; empty: number } {
  const { properties } = field;
  const most = Math.min(cardinality(field, Infinity), field.mostRows);
  const least = toNumber(properties['#multiple__min_items']) ?? (toFlag(properties['#required']) ? 1 : 0);
  return { least: Math.min(least, most), most, empty: toNumber(properties['#multiple__empty_items']) ?? 1 };
}
