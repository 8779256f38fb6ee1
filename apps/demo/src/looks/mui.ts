import { createTheme } from '@mui/material/styles';
import { muiTheme } from '@render-array/mui';
import type { LookDefinition } from './LookDefinition';
import { look as stylesheet } from './stylesheet';

export const look: LookDefinition = {
  css: stylesheet.css,
  theme: muiTheme,
  emotionTheme: (direction, isDark) => createTheme({ direction, palette: { mode: isDark ? 'dark' : 'light' } }),
};
