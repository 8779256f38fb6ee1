import { InputAdornment, OutlinedInput } from '@mui/material';
import type { TextInputProps } from '@render-array/react';
import type { ReactNode } from 'react';
import { UNSTYLED } from '../shared/unstyled';
import { notch, Outlined } from './Outlined';

/** `input__textlike`. */
export function TextField({ field, children, rows }: TextInputProps & { rows?: number }) {
  const { type, placeholder } = field.inputAttributes;
  // A browser shows its own pattern in an empty date.
  const isFilled = !!placeholder || /date|time|month|week/.test(type ?? '');
  return (
    <Outlined field={field} isFilled={isFilled}>
      <OutlinedInput
        {...notch(field, isFilled)}
        value={field.value}
        onChange={field.onChange}
        multiline={rows !== undefined}
        minRows={rows}
        startAdornment={adornment(field.prefix, 'start')}
        endAdornment={adornment(field.suffix, 'end')}
        inputProps={{ ...field.inputAttributes, ...UNSTYLED }}
      />
      {children}
    </Outlined>
  );
}

/** `textarea`. It grows with its text. */
export function Textarea(props: TextInputProps) {
  return <TextField {...props} rows={Number(props.attributes.rows ?? 5)} />;
}

export function adornment(content: ReactNode, position: 'start' | 'end'): ReactNode {
  return content ? <InputAdornment position={position}>{<span>{content}</span>}</InputAdornment> : undefined;
}
