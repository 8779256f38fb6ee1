import { hasColumns, isRows } from './rows';
import type { Field } from '../model/Model';
import { listOptions } from '../options/listOptions';

/** The keys of a field's first control, where an error about the whole of it is shown. */
export function firstControl(field: Field, parents: string[]): string[] {
  const { kind, type } = field;
  if (isRows(kind)) {
    return firstControl({ ...field, kind: kind.item }, [
      ...parents,
      'items',
      '0',
      ...(hasColumns(field) ? [] : ['_item_']),
    ]);
  }
  const part = field.parts.find(({ access }) => access);
  if (part) return firstControl(part, [...parents, part.key]);
  const inner =
    type === 'webform_email_confirm'
      ? 'mail_1'
      : (/^webform_(\w+)_other$/.exec(type)?.[1] ?? listOptions(field.properties['#questions'])[0]?.value);
  return inner === undefined ? parents : [...parents, inner];
}
