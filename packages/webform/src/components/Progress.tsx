import { useRenderContext } from '@render-array/react';

export interface WebformProgressProps {
  /** Empty where the form has its progress bar off. A step that the visitor may go back to has `onClick`. */
  steps: { key: string; title: string; onClick?: () => void }[];
  current: number;
  /** Such as "Page 2 of 4". */
  status?: string;
}

/** Theme hook `webform_progress`. */
export function Progress({ steps, current, status }: WebformProgressProps) {
  const { t } = useRenderContext();
  return (
    <div className="webform-progress">
      {steps.length > 0 && (
        <ol aria-label={t('webform_progress', 'Progress')}>
          {steps.map(({ key, title, onClick }, index) => (
            <li
              key={key}
              className={index < current ? 'is-complete' : undefined}
              aria-current={index === current ? 'step' : undefined}
            >
              {onClick ? (
                <button type="button" onClick={onClick}>
                  {title}
                </button>
              ) : (
                <span>{title}</span>
              )}
            </li>
          ))}
        </ol>
      )}
      {status && <p className="webform-progress__status">{status}</p>}
    </div>
  );
}
