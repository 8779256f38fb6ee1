import { RenderArray } from '@render-array/react';

export interface NoticeProps {
  status: 'loading' | 'status' | 'warning' | 'error';
  /** The form's own wording, if it has any. */
  markup?: string;
  text: string;
  onRetry?: () => void;
}

/** A message about the form as a whole. It is an array, so that an application can theme it. */
export function Notice({ status, markup, text, onRetry }: NoticeProps) {
  const message = markup ? { '#markup': markup } : { '#plain_text': text };
  return (
    <RenderArray array={{ '#theme': 'webform_status', '#status': status, '#message': message, '#onRetry': onRetry }} />
  );
}
