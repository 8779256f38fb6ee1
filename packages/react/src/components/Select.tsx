import type { SelectOption } from '@render-array/core/internal';
import type { SelectField } from '../theme/controlProps';
import type { HookProps } from '../theme/props';

export interface SelectProps extends HookProps {
  /** One that has `options` of its own is a group. */
  options: SelectOption[];
}

/** What a component that replaces `select` gets. */
export interface ReplacedSelectProps extends SelectProps {
  field: SelectField;
}

/** Theme hook `select`. */
export function Select({ attributes, options }: SelectProps) {
  return (
    <select id={undefined} {...attributes}>
      {options.map(renderOption)}
    </select>
  );
}

function renderOption({ value, label, options }: SelectOption, index: number) {
  if (options)
    return (
      <optgroup key={index} label={label}>
        {options.map(renderOption)}
      </optgroup>
    );
  return (
    <option key={index} value={value}>
      {label}
    </option>
  );
}
