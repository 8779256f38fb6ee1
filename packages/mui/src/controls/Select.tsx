import { ListSubheader, MenuItem, Select as MuiSelect } from '@mui/material';
import type { ReplacedSelectProps } from '@render-array/react';
import { UNSTYLED } from '../shared/unstyled';
import { labelId, notch, Outlined } from './Outlined';
import { adornment } from './TextField';

/** `select`. */
export function Select({ field }: ReplacedSelectProps) {
  const { title, 'aria-label': name = title } = field.inputAttributes;
  const isFilled = !field.multiple;
  return (
    <Outlined field={field} isFilled={isFilled}>
      <MuiSelect<string | string[]>
        {...notch(field, isFilled)}
        id={field.id}
        labelId={labelId(field)}
        // MUI would join several choices with commas. The form posts them itself.
        name={field.multiple ? undefined : field.name}
        multiple={field.multiple}
        displayEmpty={isFilled}
        value={field.value}
        onChange={field.onChange}
        aria-describedby={field.describedBy}
        startAdornment={adornment(field.prefix, 'start')}
        inputProps={{ ...UNSTYLED, 'aria-label': field.label ? undefined : name }}
      >
        {field.groups.flatMap(({ label, options }, group) => [
          label !== undefined && <ListSubheader key={group}>{label}</ListSubheader>,
          ...options.map(({ value, label }, index) => (
            <MenuItem key={`${group} ${index}`} value={value}>
              {label}
            </MenuItem>
          )),
        ])}
      </MuiSelect>
      {field.suffix}
    </Outlined>
  );
}
