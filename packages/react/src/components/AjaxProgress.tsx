import { cx } from '../theme/Attributes';
import type { HookProps } from '../theme/props';
import { useRenderContext } from '../theme/RenderArrayProvider';

export interface AjaxProgressProps extends HookProps {
  message?: string;
  /** How much has been sent, from 0 to 1, where that is known. */
  progress?: number;
}

/** Theme hook `ajax_progress`, shown beside a control while its `#ajax` call runs. */
export function AjaxProgress({ attributes, message, progress }: AjaxProgressProps) {
  const { t } = useRenderContext();
  const text = message || t('ajax_progress', 'Working…');
  return (
    <span {...attributes} className={cx(attributes?.className, 'ajax-progress ajax-progress-throbber')} role="status">
      {progress !== undefined && <progress value={progress} aria-label={text} />}
      {text}
    </span>
  );
}
