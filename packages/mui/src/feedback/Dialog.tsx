import { DialogContent, DialogTitle, IconButton, Dialog as MuiDialog, SvgIcon } from '@mui/material';
import type { DialogProps } from '@render-array/drupal';
import { useId } from 'react';
import { UNSTYLED } from '../shared/unstyled';

/** `dialog`. MUI's is always modal. */
export function Dialog({ attributes, title, closeLabel, onClose, children }: DialogProps) {
  const id = useId();
  return (
    <MuiDialog
      open
      fullWidth
      maxWidth="lg"
      // A stray click beside it should not throw away what was typed in it.
      onClose={(_event, reason) => reason === 'escapeKeyDown' && onClose()}
      aria-labelledby={id}
      slotProps={{ paper: { id: attributes?.id, style: { width: attributes?.style?.width ?? '40em' } } }}
    >
      <DialogTitle id={id} sx={{ paddingInlineEnd: 8 }}>
        {title}
      </DialogTitle>
      <IconButton
        {...UNSTYLED}
        aria-label={closeLabel}
        onClick={onClose}
        sx={{ position: 'absolute', top: 12, insetInlineEnd: 12 }}
      >
        <SvgIcon>
          <path d="m6 6 12 12M18 6 6 18" stroke="currentColor" strokeWidth="2" />
        </SvgIcon>
      </IconButton>
      <DialogContent className="render-array" sx={{ pt: 0, typography: 'body1' }}>
        {children}
      </DialogContent>
    </MuiDialog>
  );
}
