import type { ReactNode } from 'react';

export interface WebformConfirmationProps {
  title?: string;
  message: ReactNode;
  /** The label of the way back to an empty form. */
  back?: string;
  onBack?: () => void;
}

/** Theme hook `webform_confirmation`. */
export function Confirmation({ title, message, back, onBack }: WebformConfirmationProps) {
  return (
    <div className="webform-confirmation" role="status" tabIndex={-1}>
      {title && <h2>{title}</h2>}
      <div className="webform-confirmation__message">{message}</div>
      {onBack && (
        <button type="button" className="button" onClick={onBack}>
          {back}
        </button>
      )}
    </div>
  );
}
