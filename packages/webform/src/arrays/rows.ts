import { plainText, type DrupalElement, type PressCallback } from '@render-array/core';
import { hasColumns, rowLimits, toRow, type RowsKind } from '../kinds/rows';
import type { Field } from '../model/Model';
import { member, omit, partProperties, toFlag, toList, type Properties } from '../support/read';
import { actionButton } from './actionButton';
import { buildParts } from './composite';
import { group } from './field';
import { controlNames, rearrangeRows } from './rearrangeRows';
import type { Builder, Place } from './Scene';
import { container, controlName, numbered, titleOf, withChildren } from './shapes';
import { validateWhole } from './validateWhole';

/** What belongs to the element as a whole, and so not to the control in each row. */
const OF_THE_WHOLE =
  /^#(multiple.*|required.*|description.*|help.*|more.*|prefix|suffix|wrapper_attributes|title_display)$/;

/** `#multiple` as rows of controls, with buttons that add, remove and move them. */
export function rows(place: Place, kind: RowsKind, buildItem: Builder): Properties {
  const { properties, scene } = place;
  const field = place.element as Field;
  const settings = partProperties(properties, 'multiple');
  const isOn = (name: string) => toFlag(settings[name], true);
  const { least, most } = rowLimits(field);

  // Once rows have moved, their first values no longer belong to them.
  const moved = scene.rowCounts.get(controlName(place.parents));
  const fresh = () => toRow(kind.item.toInput(undefined, field, scene.model), field);
  const inputs = moved === undefined ? toList(member(place.input, 'items')) : Array.from({ length: moved }, fresh);
  const order = inputs.map((_, index): number | undefined => index);
  const title = titleOf(place);
  // Core makes the controls of some elements, so their names are known only once it has built the rows.
  let names: string[] = [];

  function button(
    action: string,
    text: string,
    label: string | undefined,
    next: (number | undefined)[],
    focus: number,
  ) {
    const filled = [...next, ...Array.from({ length: least - next.length }, () => undefined)];
    const onPress: PressCallback = (press) =>
      rearrangeRows(place, { order: filled, names, focus, button: press.button });
    return actionButton(action, text, onPress, { 'aria-label': label });
  }

  function operations(index: number): Properties[] {
    const values = { title, number: index + 1 };
    const { t } = scene;
    return [
      isOn('#sorting') &&
        index > 0 &&
        button(
          'up',
          '↑',
          t('webform_row_up', 'Move @title @number up', values),
          order.toSpliced(index - 1, 2, index, index - 1),
          index - 1,
        ),
      isOn('#add') &&
        inputs.length < most &&
        button(
          'add',
          '+',
          t('webform_row_add', 'Add a row after @title @number', values),
          order.toSpliced(index + 1, 0, undefined),
          index + 1,
        ),
      isOn('#remove') &&
        button(
          'remove',
          '−',
          t('webform_row_remove', 'Remove @title @number', values),
          order.toSpliced(index, 1),
          index,
        ),
    ].filter((each) => each !== false);
  }

  const built = inputs.map((input, index) => {
    const buttons = isOn('#operations') && most > 1 ? operations(index) : [];
    const children: [string, Properties][] = [
      ['webform-item', buildRow(place, index, input, buildItem)],
      ['webform-operations', container('webform-multiple-operations', numbered('operation', buttons))],
    ];
    return container('webform-multiple-row', children, { role: 'group', 'aria-label': `${title} ${index + 1}` });
  });
  const addLabel = plainText(settings['#add_more_button_label']) || scene.t('webform_add', 'Add');
  const add =
    inputs.length < most &&
    (isOn('#add_more') || inputs.length === 0) &&
    button('add', addLabel, undefined, [...order, undefined], inputs.length);
  const array = {
    // The control in each row has the text before and after it. A row of parts has no place for that.
    ...group(
      field.parts.length > 0 ? place : { ...place, properties: omit(properties, /^#field_/) },
      'webform-multiple',
    ),
    '#type': 'webform_multiple',
    '#element_validate': [validateWhole(place)],
    '#after_build': [(whole: DrupalElement) => void (names = controlNames(whole))],
  };
  return withChildren(array, [...numbered('row', built), ['webform-add', add || undefined]]);
}

function buildRow(place: Place, index: number, input: unknown, buildItem: Builder): Properties {
  const { element, parents } = place;
  const row = {
    ...place,
    element: { ...element, conditions: {} },
    properties: { ...omit(place.properties, OF_THE_WHOLE), '#title_display': 'invisible' },
    parents: [...parents, 'items', String(index), ...(hasColumns(element) ? [] : ['_item_'])],
    input: hasColumns(element) ? input : member(input, '_item_'),
  };
  return element.parts.length > 0 ? buildParts(row, hasColumns(element)) : buildItem(row);
}
