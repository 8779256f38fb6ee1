import { Box, type Theme } from '@mui/material';
import type { HookProps } from '@render-array/react';

/** `form`. What the theme does not replace, such as a file list, takes MUI's type and colours from here. */
export function Form({ attributes, children }: HookProps) {
  return (
    <form {...attributes}>
      <Box sx={inherited}>{children}</Box>
    </form>
  );
}

function inherited(theme: Theme) {
  const { palette } = theme.vars ?? theme;
  return {
    ...theme.typography.body1,
    '--ra-accent': palette.primary.main,
    '--ra-on-accent': palette.primary.contrastText,
    '--ra-danger': palette.error.main,
    '--ra-muted': palette.text.secondary,
    '--ra-background': palette.background.paper,
    '--ra-border': palette.divider,
    '--ra-radius': `${theme.shape.borderRadius}px`,
    '--ra-label-weight': 400,
    // Links that Drupal draws as buttons.
    '& :is(a.button, .dropbutton > li:first-of-type > *, .dropbutton-toggle)': {
      ...theme.typography.button,
      borderColor: theme.alpha(palette.primary.main, 0.5),
      background: 'none',
      color: palette.primary.main,
    },
  };
}
