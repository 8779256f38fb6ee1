import type { HookProps } from '@render-array/react/engine';

export interface PageLoadingProps extends HookProps {
  label: string;
}

/** Theme hook `page_loading`: a page has been on its way for long enough to notice. */
export function PageLoading({ attributes, label }: PageLoadingProps) {
  return <progress {...attributes} className="page-loading" aria-label={label} />;
}

export interface PageErrorProps extends HookProps {
  /** For the visitor. */
  message: string;
  retryLabel: string;
  onRetry(): void;
}

/** Theme hook `page_error`: the page that was asked for did not come. The last one stays below it. */
export function PageError({ attributes, message, retryLabel, onRetry }: PageErrorProps) {
  return (
    <div {...attributes} className="page-error" role="alert">
      <p>{message}</p>
      <button type="button" className="button" onClick={onRetry}>
        {retryLabel}
      </button>
    </div>
  );
}
