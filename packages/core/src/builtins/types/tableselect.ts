import { addChildren, isRenderArray } from '../../array/children';
import type { DrupalElement, FormElement } from '../../array/DrupalElement';
import { orderedEntries, fromOrderedEntries } from '../../array/keyOrder';
import { toList } from '../../array/lists';
import { getPath } from '../../array/paths';
import { isTrue, isPhpArray, type PhpMap, toText } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { FormState } from '../../contracts/FormState';
import type { Options } from '../../contracts/Options';
import { literalText } from '../../markup/plainText';
import { readAttributes } from '../../markup/readAttributes';
import { tableHook } from '../hooks/table';
import { optionEntries } from '../shared/options';
import { checkboxType } from './checkbox';
import { checkboxes, validateTicked, keepTickedKeys, tickedKeys, tickedValue } from './checkboxes';
import { radioType } from './radio';
import { validateChosen, chosenValue, radioDefaults } from './radios';

export const isMultiple = (element: DrupalElement) => isTrue(element['#multiple']);
export const TABLE_DEFAULTS = { '#multiple': true, '#js_select': true, '#responsive': true };

const tableselect = defineElement({
  defaults: { ...TABLE_DEFAULTS, '#input': true, '#theme': 'table__tableselect' },
  validatesChildren: true,
  value: selectedRows,
  input: (value, element, context) =>
    isMultiple(element) ? checkboxes.input!(tickedRows(value), element, context) : value,
  process(element, formState) {
    element['#tree'] = true;
    const controls = optionEntries(element, formState).map(([key, row]) => {
      const control = rowControl(element, key, getPath(row, ['title', 'data', '#title']), formState);
      const disabled = isTrue(getPath(row, ['#disabled'])) || element['#disabled'];
      return [key, { ...control, '#disabled': disabled, '#weight': getPath(row, ['#weight']) }] as const;
    });
    addChildren(element, controls);
  },
  validate: (element, formState) => (isMultiple(element) ? validateTicked : validateChosen)(element, formState),
  finalize: (value, element) => (isMultiple(element) ? keepTickedKeys(value, element) : element['#value']),
  preRender(element, context) {
    const columns = orderedEntries(element['#header']).map(([key]) => key);
    const rows = orderedEntries(element['#options']).map(([key, row]) => {
      context.spend('comparisons', columns.length);
      const cells = columns.flatMap((column) => {
        const cell = getPath(row, [column]);
        // A list spreads over the columns that its header spans.
        return isPhpArray(cell) && !('data' in cell) && !isRenderArray(cell)
          ? toList(cell)
          : cell === undefined
            ? []
            : [cell];
      });
      const control = element[key] as PhpMap | undefined;
      if (control && !control['#title'] && cells.length > 0) labelByCell(control, cells);
      return [key, { ...readAttributes(getPath(row, ['#attributes'])), data: [{ data: control }, ...cells] }] as const;
    });
    element['#attributes'].id ??= element['#id'];
    element['#rows'] = fromOrderedEntries(rows);
    if (rows.length > 0) addSelectColumn(element);
  },
});

/** Drupal gives the rows of a tableselect as a map of flags. A list of keys is taken too. */
function tickedRows(value: unknown): unknown[] {
  if (Array.isArray(value) && !value.some((item) => typeof item === 'boolean')) return tickedKeys(value);
  return orderedEntries(value).flatMap(([key, flag]) => (isTrue(flag) || (flag === '0' && key === '0') ? [key] : []));
}

export function selectedRows(element: FormElement, input: unknown): unknown {
  return isMultiple(element) ? tickedValue(element, input, tickedRows) : chosenValue(element, input);
}

export function rowControl(table: FormElement, key: string, title: unknown, formState: FormState): PhpMap {
  // Drupal gives no label to the radios of a `tableselect`.
  const hasLabel = isMultiple(table) || isTrue(table['#tableselect']);
  return {
    '#return_value': key,
    '#ajax': table['#ajax'],
    '#error_no_message': true,
    '#attributes': table['#attributes'],
    '#title':
      hasLabel && isTrue(title) ? formState.t('select_row', 'Update @title', { title: literalText(title) }) : '',
    ...(hasLabel && { '#title_display': 'invisible' }),
    ...(isMultiple(table)
      ? { '#type': 'checkbox', '#default_value': getPath(table['#value'], [key]) === undefined ? null : key }
      : radioDefaults(table, key, formState)),
  };
}

/** Names a control that has no label after the first cell of its row. */
function labelByCell(control: PhpMap, cells: unknown[]): void {
  const cell = isPhpArray(cells[0]) && 'data' in cells[0] ? cells[0] : { data: cells[0] };
  const id = cell.id ?? `${toText(control['#id'])}--label`;
  cells[0] = { ...cell, id };
  control['#attributes'] = { ...readAttributes(control['#attributes']), 'aria-labelledby': id };
}

export function addSelectColumn(element: DrupalElement): void {
  element['#select_all'] = isMultiple(element) && isTrue(element['#js_select']);
  element['#header'] = [element['#select_all'] ? { class: ['select-all'] } : '', ...toList(element['#header'])];
}

export const tableselectType: Options = { elements: { tableselect }, extensions: [tableHook, checkboxType, radioType] };
