import { useForm, type HookProps } from '@render-array/react/engine';

export interface SelectAllProps extends HookProps {
  label: string;
  /** The name and the value of each row's box. */
  boxes: [name: string, value: string][];
}

/** Theme hook `select_all`: the box in a table's header that ticks or clears every row. */
export function SelectAll({ attributes, label, boxes }: SelectAllProps) {
  const { getInput, setInput } = useForm();
  const ticked = boxes.filter(([name]) => getInput(name) !== null).length;
  const isAll = ticked > 0 && ticked === boxes.length;
  return (
    <input
      {...attributes}
      type="checkbox"
      className="form-checkbox"
      aria-label={label}
      checked={isAll}
      disabled={boxes.length === 0}
      ref={(input) => void (input && (input.indeterminate = ticked > 0 && !isAll))}
      onChange={() => setInput(Object.fromEntries(boxes.map(([name, value]) => [name, isAll ? null : value])))}
    />
  );
}
