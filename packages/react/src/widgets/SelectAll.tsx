import { currentInput, toText, type Field } from '@render-array/core/internal';
import { useFieldState, useTopic } from '../form/useFieldState';
import { useRenderContext } from '../theme/RenderArrayProvider';
import type { Widget } from './useWidget';

/** The box in a tableselect's header that ticks or clears every row. */
export function SelectAll({ form, field }: Widget) {
  const { t } = useRenderContext();
  const boxes = rowBoxes(field);
  const { disabled } = useFieldState(form.store, field);
  const ticked = useTopic(
    form.store,
    field.path,
    () => boxes.filter((box) => currentInput(form.store, box.control!) !== null).length,
  );
  const isAll = ticked > 0 && ticked === boxes.length;
  return (
    <input
      type="checkbox"
      className="form-checkbox"
      aria-label={t('select_all', 'Select all rows')}
      checked={isAll}
      disabled={disabled || boxes.length === 0}
      ref={(input) => void (input && (input.indeterminate = ticked > 0 && !isAll))}
      onChange={() =>
        form.enter(
          boxes.map((box) => [box.control!.name, isAll ? null : toText(box.element['#return_value'])] as const),
          field,
        )
      }
    />
  );
}

/** A tableselect has its boxes as children, and a table has one in each row. */
function rowBoxes({ children }: Field): Field[] {
  return children
    .map((row) =>
      row.control ? row : row.children.find(({ element }) => element['#array_parents'].at(-1) === 'select'),
    )
    .filter((box): box is Field => !!box?.control && box.element['#takes_input'] === true);
}
