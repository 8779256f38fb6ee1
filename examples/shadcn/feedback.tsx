import type { DialogProps } from '@render-array/drupal';
import { useRenderContext, type ErrorSummaryProps, type StatusMessagesProps } from '@render-array/react';
import type { WebformProgressProps } from '@render-array/webform';
import { Dialog as RadixDialog } from 'radix-ui';
import { useEffect, useState } from 'react';
import { cn, STATES, UNSTYLED } from './cn';
import { Icon } from './icons';

const ALERT = 'my-4 rounded-lg border border-border bg-card px-4 py-3 text-sm text-card-foreground';

/** `form_error_summary`. */
export function ErrorSummary({ attributes, title, errors }: ErrorSummaryProps) {
  return (
    <div {...attributes} {...UNSTYLED} className={cn(ALERT, 'text-destructive', STATES)}>
      <div className="font-medium">{title}</div>
      <ul className="mt-1 list-disc ps-4">
        {errors.map(({ key, message, attributes: link }) => (
          <li key={key}>
            {link ? (
              <a {...link} {...UNSTYLED} className="underline underline-offset-4">
                {message}
              </a>
            ) : (
              message
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** `status_messages`. */
export function StatusMessages({ groups }: StatusMessagesProps) {
  return (
    <div data-drupal-messages="">
      {groups.map(({ type, heading, messages }) => (
        <div
          {...UNSTYLED}
          key={type}
          role={type === 'error' ? 'alert' : 'status'}
          className={cn(ALERT, type === 'error' && 'text-destructive')}
        >
          {heading && <div className="font-medium">{heading}</div>}
          {messages.map((message, index) => (
            <div key={index}>{message}</div>
          ))}
        </div>
      ))}
    </div>
  );
}

/** `dialog`. */
export function Dialog({ attributes, title, isModal, closeLabel, onClose, children }: DialogProps) {
  // Radix gives focus back only to a trigger of its own.
  const [opener] = useState(() => document.activeElement);
  useEffect(
    () => () =>
      void setTimeout(
        () => document.activeElement === document.body && opener instanceof HTMLElement && opener.focus(),
      ),
    [opener],
  );
  return (
    <RadixDialog.Root open modal={isModal} onOpenChange={onClose}>
      <RadixDialog.Portal>
        <RadixDialog.Overlay className="fixed inset-0 z-50 bg-black/50" />
        <RadixDialog.Content
          {...UNSTYLED}
          aria-describedby={undefined}
          // A stray click beside it should not throw away what was typed in it.
          onInteractOutside={(event) => event.preventDefault()}
          style={attributes?.style}
          className="fixed top-1/2 left-1/2 z-50 max-h-[90dvh] w-xl max-w-[calc(100%-2rem)] -translate-1/2 overflow-y-auto rounded-lg border border-border bg-background p-6 shadow-lg outline-none"
        >
          <RadixDialog.Title className="pe-8 text-lg font-semibold">{title}</RadixDialog.Title>
          <div id={attributes?.id} className="render-array">
            {children}
          </div>
          <RadixDialog.Close
            aria-label={closeLabel}
            className={cn('absolute end-4 top-4 rounded-xs p-1 opacity-70 hover:opacity-100', STATES)}
          >
            <Icon name="close" />
          </RadixDialog.Close>
        </RadixDialog.Content>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  );
}

/** `webform_progress`. */
export function WizardProgress({ steps, current, status }: WebformProgressProps) {
  const { t } = useRenderContext();
  return (
    <div className="my-6 text-sm">
      {steps.length > 0 && (
        <ol aria-label={t('webform_progress', 'Progress')} className="m-0 flex list-none gap-2 p-0">
          {steps.map(({ key, title, onClick }, index) => (
            <li
              key={key}
              aria-current={index === current ? 'step' : undefined}
              className={cn(
                'flex-1 border-t-4 pt-2',
                index <= current ? 'border-primary font-medium' : 'border-muted text-muted-foreground',
              )}
            >
              {onClick ? (
                <button
                  {...UNSTYLED}
                  type="button"
                  onClick={onClick}
                  className={cn('rounded-xs underline underline-offset-4', STATES)}
                >
                  {title}
                </button>
              ) : (
                title
              )}
            </li>
          ))}
        </ol>
      )}
      {status && <p className="mt-2 text-muted-foreground">{status}</p>}
    </div>
  );
}
