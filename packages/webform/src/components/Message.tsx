import { useRenderContext, type HookProps } from '@render-array/react';
import { useState, type ReactNode } from 'react';

export interface WebformMessageProps extends HookProps {
  /** `status`, `info`, `warning` or `error`. */
  status?: string;
  content: ReactNode;
  closable?: boolean;
}

/** Theme hook `webform_message`. */
export function Message({ attributes, status, content, closable }: WebformMessageProps) {
  const { t } = useRenderContext();
  const [isClosed, setClosed] = useState(false);
  if (isClosed) return null;
  return (
    <div
      {...attributes}
      className={`webform-message ${attributes?.className ?? ''}`.trim()}
      data-ra-type={status || 'status'}
    >
      <div>{content}</div>
      {closable && (
        <button type="button" aria-label={t('webform_close', 'Close this message')} onClick={() => setClosed(true)}>
          ×
        </button>
      )}
    </div>
  );
}
