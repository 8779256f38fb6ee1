import type { HookProps } from '@render-array/react/engine';
import { useEffect, useId, useRef } from 'react';

export interface DialogProps extends HookProps {
  title: string;
  /** Whether the rest of the page is out of reach while it is open. */
  isModal: boolean;
  closeLabel: string;
  /** Takes the dialog off the page. It is open for as long as it is rendered. */
  onClose(): void;
}

/** Theme hook `dialog`. */
export function Dialog({ attributes, title, isModal, closeLabel, onClose, children }: DialogProps) {
  const id = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const [dialog, opener] = [ref.current!, document.activeElement as HTMLElement | null];
    if (isModal) dialog.showModal();
    else dialog.show();
    return () => (dialog.close(), opener?.focus());
  }, [isModal]);

  return (
    <dialog
      {...attributes}
      ref={ref}
      aria-labelledby={id}
      onClose={({ currentTarget, target }) => target === currentTarget && !currentTarget.open && onClose()}
      onKeyDown={({ key }) => key === 'Escape' && !isModal && onClose()}
    >
      <div className="dialog__header">
        <h2 id={id}>{title}</h2>
        <button type="button" className="dialog__close" aria-label={closeLabel} onClick={onClose}>
          ×
        </button>
      </div>
      <div className="dialog__content">{children}</div>
    </dialog>
  );
}
