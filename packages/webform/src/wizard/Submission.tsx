import { RenderArray, useRenderContext } from '@render-array/react';
import { useEffect, useRef, useState } from 'react';
import type { WebformResult } from '../client/WebformClient';
import type { Answers } from '../model/Answers';
import type { Model } from '../model/Model';
import { whyClosed } from '../model/whyClosed';
import { escapeHtml } from '../support/html';
import { findUnknownInConfirmation } from '../tokens/findUnknownTokens';
import { readConfirmation, type Confirmation } from './confirmation';
import { Notice } from './Notice';
import type { WebformProps } from './WebformProps';
import { Wizard } from './Wizard';

interface SubmissionProps {
  model: Model;
  props: WebformProps;
  /** Loads the form again, since a submission may have filled it or used up the visitor's turn. */
  refresh?: () => void;
}

/** The form until it is sent, then its confirmation, then perhaps an empty form again. */
export function Submission({ model, props, refresh }: SubmissionProps) {
  const { t, report } = useRenderContext();
  const [{ round, done }, setState] = useState<{ round: number; done?: Confirmation }>({ round: 0 });
  function startOver(): void {
    if (done) refresh?.();
    setState({ round: round + 1 });
  }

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
    if (confirmation.place !== 'instead') refresh?.();
    for (const token of findUnknownInConfirmation(result.confirmation ?? {}, model))
      report(
        '',
        `The token ${token} is left out of the confirmation, since only Drupal knows it. Give it through tokens.`,
      );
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
  const closed = closedNotice(model);
  return (
    <div ref={root} data-ra-fields="">
      {confirmation && <RenderArray array={confirmation} />}
      {done?.place !== 'instead' &&
        (closed ? (
          <Notice status="warning" {...closed} />
        ) : (
          <Wizard key={round} model={model} props={props} onSent={onSent} onReset={startOver} />
        ))}
    </div>
  );
}

function closedNotice(model: Model) {
  const { settings, t } = model;
  const why = whyClosed(model);
  if (why === 'forbidden') return { text: t('webform_denied', 'You may not use this form. You may need to sign in.') };
  if (why === 'not_open')
    return { markup: settings.form_open_message, text: t('webform_not_open', 'This form is not open yet.') };
  return why && { markup: settings.form_close_message, text: t('webform_closed', 'This form is closed.') };
}
