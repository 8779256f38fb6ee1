import { styled } from '@mui/material';
import type { FileInputProps } from '@render-array/react';
import { UNSTYLED } from '../shared/unstyled';

// MUI has no file control. The native one says which file is chosen, and takes dropped files, so it is kept.
const Styled = styled('input')(({ theme }) => ({
  ...theme.typography.body2,
  maxWidth: '100%',
  '&::file-selector-button': {
    ...theme.typography.button,
    marginInlineEnd: theme.spacing(1.5),
    padding: '5px 15px',
    border: '1px solid',
    borderRadius: theme.shape.borderRadius,
    background: 'none',
    color: (theme.vars ?? theme).palette.primary.main,
    cursor: 'pointer',
  },
  '&:disabled::file-selector-button': { color: (theme.vars ?? theme).palette.action.disabled, cursor: 'default' },
}));

/** `input__file`. */
export function FileInput({ field }: FileInputProps) {
  const { as: _as, ...attributes } = field.inputAttributes;
  return <Styled {...attributes} {...UNSTYLED} onChange={field.onChange} />;
}
