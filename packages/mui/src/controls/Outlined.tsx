import { FormControl, FormHelperText, InputLabel } from '@mui/material';
import type { ControlField } from '@render-array/react';
import type { ReactNode } from 'react';

type Field = Omit<ControlField<unknown>, 'value' | 'onChange'>;

interface OutlinedProps {
  field: Field;
  /** Whether the control always shows something, so that its label never rests in it. */
  isFilled: boolean;
  children: ReactNode;
}

/** An outlined control with its label, error and description. */
export function Outlined({ field, isFilled, children }: OutlinedProps) {
  const { label, isLabelHidden, errors, description } = field;
  return (
    <div {...field.wrapperAttributes}>
      <FormControl
        fullWidth
        error={field.invalid}
        required={field.required}
        disabled={field.disabled}
        sx={{ minWidth: '6em' }}
      >
        {label && isLabelHidden && (
          <label id={labelId(field)} htmlFor={field.id} className="visually-hidden">
            {label}
          </label>
        )}
        {label && !isLabelHidden && (
          <InputLabel id={labelId(field)} htmlFor={field.id} shrink={isFilled || undefined}>
            {label}
          </InputLabel>
        )}
        {children}
        {errors && (
          <FormHelperText component="div" id={field.errorId}>
            {errors}
          </FormHelperText>
        )}
        {description && (
          <FormHelperText component="div" id={field.descriptionId} error={false} disabled={false}>
            {description}
          </FormHelperText>
        )}
      </FormControl>
    </div>
  );
}

export function labelId({ label, id }: Field): string | undefined {
  return label ? `${id}--label` : undefined;
}

/** What makes the gap in the outline for the label. */
export function notch({ label, isLabelHidden }: Field, isFilled: boolean) {
  return isLabelHidden || !label ? {} : { label, notched: isFilled || undefined };
}
