import { CircularProgress, Button as MuiButton } from '@mui/material';
import type { ButtonProps } from '@render-array/react';
import { UNSTYLED } from '../shared/unstyled';

/** `input__submit`. MUI's own `loading` would disable it, and so take focus away. */
export function Button({ button }: ButtonProps) {
  return (
    <MuiButton
      {...button.attributes}
      {...UNSTYLED}
      variant={button.variant === 'primary' ? 'contained' : 'outlined'}
      color={button.variant === 'danger' ? 'error' : 'primary'}
      startIcon={button.pending && <CircularProgress size="1em" color="inherit" aria-hidden />}
    >
      {button.label}
    </MuiButton>
  );
}
