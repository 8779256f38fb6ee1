import { childKeys } from '../../array/children';
import type { DrupalElement, FormElement } from '../../array/DrupalElement';
import { orderedEntries, fromOrderedEntries } from '../../array/keyOrder';
import { getPath } from '../../array/paths';
import { isTrue, type PhpMap } from '../../array/php';
import { checkChildAccess } from '../../context/checkAccess';
import { defineElement } from '../../contracts/defineElement';
import type { FormState } from '../../contracts/FormState';
import type { Options } from '../../contracts/Options';
import type { RenderContext } from '../../contracts/RenderContext';
import { readAttributes } from '../../markup/readAttributes';
import { tableHook } from '../hooks/table';
import { checkboxType } from './checkbox';
import { radioType } from './radio';
import { TABLE_DEFAULTS, selectedRows, addSelectColumn, rowControl, isMultiple } from './tableselect';

const table = defineElement({
  defaults: { ...TABLE_DEFAULTS, '#tree': true, '#theme': 'table' },
  process(element, formState) {
    if (!isTrue(element['#tableselect'])) return;
    const withValue = { ...element, '#value': selectedRows(element, undefined) };
    for (const [key, row] of rowsOf(element, formState)) {
      if (!row.select) element[key] = withSelectCell(row, key, withValue, formState);
    }
  },
  // Unlike all other children, Drupal prints rows and cells as they are written, whatever their weights.
  preRender(element, context) {
    const rows = rowsOf(element, context).map(([key, row]) => {
      const data = childKeys(row).map((column) => ({
        ...readAttributes(getPath(row, [column, '#wrapper_attributes'])),
        data: row[column],
      }));
      return [key, { ...readAttributes(row['#attributes']), data }] as const;
    });
    element['#attributes'].id ??= element['#id'];
    const given = orderedEntries(element['#rows']).map(([key, row]) => [`#rows.${key}`, row] as const);
    if (rows.length > 0) element['#rows'] = fromOrderedEntries<unknown>([...given, ...rows]);
    if (isTrue(element['#tableselect']) && element['#array_parents']) addSelectColumn(element);
  },
});

function rowsOf(element: DrupalElement, context: RenderContext): [string, PhpMap][] {
  return childKeys(element)
    .filter((key) => checkChildAccess(element, key, context))
    .map((key) => [key, element[key] as PhpMap]);
}

function withSelectCell(row: PhpMap, key: string, table: FormElement, formState: FormState): PhpMap {
  const parents = [...table['#parents'], key];
  const titles = ['title', ...childKeys(row)].map(
    (column) => getPath(row, [column, '#title']) ?? getPath(row, [column, '#markup']),
  );
  const select = {
    ...rowControl(table, key, titles.find(isTrue), formState),
    '#parents': isMultiple(table) ? parents : table['#parents'],
    '#wrapper_attributes': { class: ['table-select'] },
  };
  // The box has the row's `#parents`, so the row leaves it the id that follows from those.
  const id = row['#id'] ?? formState.uniqueId(`edit-${parents.join('-')}-row`);
  return fromOrderedEntries([['select', select], ...orderedEntries(row), ['#id', id]]);
}

export const tableType: Options = { elements: { table }, extensions: [tableHook, checkboxType, radioType] };
