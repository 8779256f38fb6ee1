import { AccordionDetails, AccordionSummary, Accordion as MuiAccordion, SvgIcon } from '@mui/material';
import type { ReplacedDetailsProps } from '@render-array/react';
import { UNSTYLED } from '../shared/unstyled';
import { Help } from './Fieldset';

const chevron = (
  <SvgIcon>
    <path d="m7 10 5 5 5-5" fill="none" stroke="currentColor" strokeWidth="2" />
  </SvgIcon>
);

/** `details`. */
export function Accordion(props: ReplacedDetailsProps) {
  const { attributes, title, open, setOpen, isPane, children, value } = props;
  const content = (
    <>
      <Help {...props} />
      {children}
      {value}
    </>
  );
  if (isPane) return <div id={attributes?.id}>{content}</div>;
  return (
    <MuiAccordion
      id={attributes?.id}
      className={attributes?.className}
      variant="outlined"
      disableGutters
      expanded={open}
      onChange={(_event, isOpen) => setOpen(isOpen)}
      sx={{ my: 2, borderRadius: 1, '&::before': { display: 'none' } }}
      // A form does not know which level of heading the page around it has reached.
      slotProps={{ heading: { component: 'div' }, region: { role: undefined } }}
    >
      <AccordionSummary {...UNSTYLED} expandIcon={chevron} sx={{ typography: 'body1' }}>
        {title}
      </AccordionSummary>
      <AccordionDetails sx={{ pt: 0 }}>{content}</AccordionDetails>
    </MuiAccordion>
  );
}
