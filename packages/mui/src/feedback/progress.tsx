import { Box, CircularProgress, LinearProgress, Link, Step, StepLabel, Stepper, Typography } from '@mui/material';
import type { PageLoadingProps } from '@render-array/drupal';
import { useRenderContext, type AjaxProgressProps } from '@render-array/react';
import type { WebformProgressProps } from '@render-array/webform';
import { UNSTYLED } from '../shared/unstyled';

/** `ajax_progress`. */
export function AjaxProgress({ message, progress }: AjaxProgressProps) {
  const { t } = useRenderContext();
  const variant = progress === undefined ? 'indeterminate' : 'determinate';
  return (
    <Typography component="span" role="status" variant="body2" color="textSecondary" sx={{ mx: 1 }}>
      <CircularProgress
        aria-hidden
        size="1em"
        variant={variant}
        value={(progress ?? 0) * 100}
        sx={{ mx: 1, verticalAlign: 'middle' }}
      />
      {message || t('ajax_progress', 'Working…')}
    </Typography>
  );
}

/** `page_loading`. */
export function PageLoading({ label }: PageLoadingProps) {
  return <LinearProgress aria-label={label} sx={{ position: 'fixed', insetInline: 0, top: 0, zIndex: 'snackbar' }} />;
}

/** `webform_progress`. */
export function WizardProgress({ steps, current, status }: WebformProgressProps) {
  const { t } = useRenderContext();
  return (
    <Box sx={{ my: 3 }}>
      {steps.length > 0 && (
        <Stepper alternativeLabel activeStep={current} aria-label={t('webform_progress', 'Progress')}>
          {steps.map(({ key, title, onClick }, index) => (
            <Step key={key} aria-current={index === current ? 'step' : undefined}>
              <StepLabel>
                {onClick ? (
                  <Link {...UNSTYLED} component="button" type="button" variant="body2" onClick={onClick}>
                    {title}
                  </Link>
                ) : (
                  title
                )}
              </StepLabel>
            </Step>
          ))}
        </Stepper>
      )}
      {status && (
        <Typography variant="body2" color="textSecondary" align="center" sx={{ mt: 1 }}>
          {status}
        </Typography>
      )}
    </Box>
  );
}
