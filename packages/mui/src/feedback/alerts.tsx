import { Alert, AlertTitle, Button, Link, Stack, type AlertColor } from '@mui/material';
import type { PageErrorProps } from '@render-array/drupal';
import { useRenderContext, type ErrorSummaryProps, type StatusMessagesProps } from '@render-array/react';
import type { WebformMessageProps, WebformStatusProps } from '@render-array/webform';
import { useState } from 'react';
import { UNSTYLED } from '../shared/unstyled';

const SEVERITIES: Record<string, AlertColor> = { status: 'success', warning: 'warning', error: 'error' };
const severityOf = (type: string) => SEVERITIES[type] ?? 'info';

/** `form_error_summary`. */
export function ErrorSummary({ attributes, title, errors }: ErrorSummaryProps) {
  return (
    <div {...attributes}>
      <Alert severity="error" role="none" sx={{ my: 2, '& ul': { m: 0, paddingInlineStart: 2 } }}>
        <AlertTitle>{title}</AlertTitle>
        <ul>
          {errors.map(({ key, message, attributes: link }) => (
            <li key={key}>
              {link ? (
                <Link href={link.href} onClick={link.onClick} color="inherit">
                  {message}
                </Link>
              ) : (
                message
              )}
            </li>
          ))}
        </ul>
      </Alert>
    </div>
  );
}

/** `status_messages`. */
export function StatusMessages({ groups }: StatusMessagesProps) {
  return (
    <Stack data-drupal-messages="" spacing={1} sx={{ my: groups.length > 0 ? 2 : 0 }}>
      {groups.map(({ type, heading, messages }) => (
        <Alert
          {...UNSTYLED}
          key={type}
          severity={severityOf(type)}
          role={type === 'error' ? 'alert' : 'status'}
          aria-label={heading}
          sx={{ '& a': { color: 'inherit' } }}
        >
          {messages.map((message, index) => (
            <div key={index}>{message}</div>
          ))}
        </Alert>
      ))}
    </Stack>
  );
}

/** `page_error`. */
export function PageError({ message, retryLabel, onRetry }: PageErrorProps) {
  return (
    <Alert severity="error" sx={{ my: 2 }} action={retryButton(retryLabel, onRetry)}>
      {message}
    </Alert>
  );
}

/** `webform_message`. */
export function WebformMessage({ attributes, status, content, closable }: WebformMessageProps) {
  const { t } = useRenderContext();
  const [isClosed, setClosed] = useState(false);
  if (isClosed) return null;
  return (
    <div {...attributes}>
      <Alert
        severity={severityOf(status || 'status')}
        role="none"
        sx={{ my: 2, '& p': { m: 0 } }}
        closeText={t('webform_close', 'Close this message')}
        onClose={closable ? () => setClosed(true) : undefined}
      >
        {content}
      </Alert>
    </div>
  );
}

/** `webform_status`. */
export function WebformStatus({ status, message, onRetry }: WebformStatusProps) {
  const { t } = useRenderContext();
  return (
    <Alert
      className="webform-status"
      severity={severityOf(status)}
      role={status === 'error' ? 'alert' : 'status'}
      tabIndex={-1}
      sx={{ my: 2, '& p': { m: 0 } }}
      action={onRetry && retryButton(t('webform_retry', 'Try again'), onRetry)}
    >
      {message}
    </Alert>
  );
}

function retryButton(label: string, onClick: () => void) {
  return (
    <Button {...UNSTYLED} color="inherit" size="small" onClick={onClick}>
      {label}
    </Button>
  );
}
