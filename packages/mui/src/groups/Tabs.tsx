import { Box, Tabs as MuiTabs, Paper, Tab } from '@mui/material';
import type { ReplacedTabsProps } from '@render-array/react';
import { useId } from 'react';
import { UNSTYLED } from '../shared/unstyled';

/** `vertical_tabs`. Every pane stays mounted, so that a half-typed date or a chosen file is still there. */
export function Tabs({ title, tabs, open, setOpen, rest }: ReplacedTabsProps) {
  const id = useId();
  if (open === undefined) return rest;
  return (
    <Paper variant="outlined" sx={{ display: 'flex', my: 2 }}>
      <MuiTabs
        orientation="vertical"
        selectionFollowsFocus
        aria-label={title || undefined}
        value={open}
        onChange={(_event, key: string) => setOpen(key)}
        sx={{ flex: 'none', maxWidth: '40%', borderRight: 1, borderColor: 'divider' }}
      >
        {tabs.map(({ key, title, invalid }, index) => (
          <Tab
            {...UNSTYLED}
            key={key}
            value={key}
            label={title}
            id={`${id}tab${index}`}
            aria-controls={`${id}panel${index}`}
            sx={{ alignItems: 'start', textAlign: 'start', ...(invalid && { color: 'error.main' }) }}
          />
        ))}
      </MuiTabs>
      {tabs.map(({ key, content }, index) => (
        <Box
          key={key}
          role="tabpanel"
          id={`${id}panel${index}`}
          aria-labelledby={`${id}tab${index}`}
          hidden={key !== open}
          sx={{ flex: 1, minWidth: 0, px: 3 }}
        >
          {content}
        </Box>
      ))}
      {rest}
    </Paper>
  );
}
