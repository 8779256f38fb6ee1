import { RenderArray, useRenderContext } from '@render-array/react';
import { useEffect, useRef, useState } from 'react';
import type { WebformResult } from '../client/WebformClient';
import type { Model } from '../model/Model';
import { escapeHtml } from '../support/html';
import type { Answers } from '../model/Answers';
import type { WebformProps } from './WebformProps';
import { readConfirmation, type Confirmation } from './confirmation';
import { Wizard } from './Wizard';

/** The form until it is sent, then its confirmation, then perhaps an empty form again. */
export function Submission({ model, props }: { model: Model; props: WebformProps }) {
  const { t } = useRenderContext();
  const [{ round, done }, setState] = useState<{ round: number; done?: Confirmation }>({ round: 0 });
  const startOver = () => setState({ round: round + 1 });

  // The button that had the focus is gone.
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (round > 0)
      root.current
        ?.querySelector<HTMLElement>(
          '.webform-confirmation, .webform-wizard-page, input:not([type="hidden"]), select, textarea',
        )
        ?.focus();
  }, [round]);

  function onSent(answers: Answers, result: WebformResult): void {
    const confirmation = readConfirmation(answers, result);
    setState({ round: round + 1, done: confirmation });
    props.onComplete?.({ data: answers.data(), sid: result.sid, confirmation: result.confirmation });
    if (confirmation.url) props.onRedirect?.(confirmation.url);
  }

  const confirmation = done &&
    done.place !== 'nowhere' && {
      '#theme': 'webform_confirmation',
      '#title': done.title,
      '#message': {
        '#markup': done.markup || escapeHtml(t('webform_confirmation', 'Thank you. Your answers have been sent.')),
      },
      '#back': done.back || t('webform_back', 'Back to the form'),
      '#onBack': done.place === 'instead' && done.back !== undefined ? startOver : undefined,
    };
  return (
    <div ref={root} data-ra-fields="">
      {confirmation && <RenderArray array={confirmation} />}
      {done?.place !== 'instead' && (
        <Wizard key={round} model={model} props={props} onSent={onSent} onReset={startOver} />
      )}
    </div>
  );
}
