import { cx } from '../theme/Attributes';
import type { HookProps } from '../theme/props';
import { useRenderContext } from '../theme/RenderArrayProvider';

/** Theme hook `ajax_progress`, shown beside a control while its `#ajax` call runs. */
export function AjaxProgress({ attributes, message }: HookProps & { message?: string }) {
  const { t } = useRenderContext();
  return (
    <span {...attributes} className={cx(attributes?.className, 'ajax-progress ajax-progress-throbber')} role="status">
      {message || t('ajax_progress', 'Working…')}
    </span>
  );
}
