import type { WebformResult } from '../client/WebformClient';
import type { Answers } from '../model/Answers';
import { toMap } from '../support/read';
import { checkSchema } from './checkSchema';
import type { WebformProps } from './WebformProps';

/** Hands answers to the application's handler, and then to the client unless that has dealt with them. */
export async function deliver(
  what: 'submit' | 'saveDraft',
  answers: Answers,
  props: WebformProps,
  draft: string | undefined,
): Promise<WebformResult> {
  const { model } = answers;
  const { client, schema, source, id = model.id } = props;
  const handler = what === 'submit' ? props.onSubmit : props.onSaveDraft;
  if (!handler && !client)
    throw new TypeError('<Webform> has nowhere to send its answers. Give it onSubmit or a client.');

  const data = answers.data();
  const verdict = what === 'submit' && schema ? await checkSchema(schema, answers) : undefined;
  if (verdict && hasErrors(verdict)) return { errors: verdict.errors };
  const result: WebformResult = toMap(await handler?.(verdict ? { data, parsed: verdict.parsed } : { data }));
  if (!client || result.sid !== undefined || hasErrors(result)) return result;
  return client[what](id, data, { ...model.options, source, draft });
}

export function hasErrors({ errors }: WebformResult): boolean {
  return Object.keys(toMap(errors)).length > 0;
}
