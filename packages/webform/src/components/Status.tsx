import { useRenderContext } from '@render-array/react';
import type { ReactNode } from 'react';

export interface WebformStatusProps {
  /** `loading`, `status`, `warning` or `error`. */
  status: string;
  message: ReactNode;
  onRetry?: () => void;
}

/** Theme hook `webform_status`: that the form is loading, could not be loaded, is closed, or has been saved. */
export function Status({ status, message, onRetry }: WebformStatusProps) {
  const { t } = useRenderContext();
  return (
    <div
      className="webform-message webform-status"
      data-ra-type={status}
      role={status === 'error' ? 'alert' : 'status'}
      tabIndex={-1}
    >
      <div>{message}</div>
      {onRetry && (
        <button type="button" className="button" onClick={onRetry}>
          {t('webform_retry', 'Try again')}
        </button>
      )}
    </div>
  );
}
