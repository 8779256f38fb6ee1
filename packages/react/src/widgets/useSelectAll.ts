import { currentInput, FORM_TOPIC, getFieldState, toText, type Field } from '@render-array/core/internal';
import { useContext } from 'react';
import { FieldContext, FormContext } from '../form/FormContext';
import { useTopic } from '../form/useFieldState';
import { useIsClient } from '../shared/hooks';
import { useRenderContext } from '../theme/RenderArrayProvider';

/** The state of a box that ticks or clears every row. There is none on a server, or outside a form. */
export function useSelectAll(names?: readonly string[]) {
  const { t } = useRenderContext();
  const [form, isClient, table] = [useContext(FormContext), useIsClient(), useContext(FieldContext)];
  const store = form?.store;
  const wanted = new Set(names);
  const all = names
    ? [...(store?.form.fields.values() ?? [])].filter(({ element }) => wanted.has(toText(element['#name'])))
    : rowBoxes(table);
  const usable = () =>
    all.filter((box) => box.control && !(getFieldState(store!, box).disabled ?? box.element['#attributes'].disabled));
  const count = useTopic(store, FORM_TOPIC, () => (store ? usable().length : 0));
  const ticked = useTopic(store, FORM_TOPIC, () =>
    store ? usable().filter((box) => currentInput(store, box.control!) !== null).length : 0,
  );
  if (!form || !isClient) return undefined;
  const checked = ticked > 0 && ticked === count;
  return {
    label: t('select_all', 'Select all rows'),
    checked,
    indeterminate: ticked > 0 && !checked,
    disabled: count === 0,
    toggle() {
      const input = (box: Field) => (checked ? null : toText(box.element['#return_value']));
      form.enter(
        usable().map((box) => [box.control!.name, input(box)] as const),
        table,
        null,
      );
    },
  };
}

/** A tableselect has its boxes as children, and a table has one in each row. */
function rowBoxes(table: Field | undefined): Field[] {
  return (table?.children ?? [])
    .map((row) =>
      row.control ? row : row.children.find(({ element }) => element['#array_parents'].at(-1) === 'select'),
    )
    .filter((box): box is Field => !!box?.control && box.element['#takes_input'] === true);
}
