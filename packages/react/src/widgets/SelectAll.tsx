import { useSelectAll } from './useSelectAll';

export interface SelectAllProps {
  /** The names of the boxes. Without them, it takes those of the rows of the table that it is in. */
  names?: readonly string[];
}

/** The box in a table's header that ticks or clears every row. */
export function SelectAll({ names }: SelectAllProps) {
  const box = useSelectAll(names);
  if (!box) return null;
  return (
    <input
      type="checkbox"
      className="form-checkbox"
      aria-label={box.label}
      checked={box.checked}
      disabled={box.disabled}
      ref={(input) => void (input && (input.indeterminate = box.indeterminate))}
      onChange={box.toggle}
    />
  );
}
