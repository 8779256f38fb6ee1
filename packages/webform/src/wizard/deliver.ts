import type { WebformResult } from '../client/WebformClient';
import type { WebformData } from '../model/Kind';
import type { Model } from '../model/Model';
import { toMap } from '../support/read';
import type { WebformProps } from './WebformProps';

/** Hands answers to the application's handler, and then to the client unless that has dealt with them. */
export async function deliver(
  what: 'submit' | 'saveDraft',
  data: WebformData,
  model: Model,
  props: WebformProps,
): Promise<WebformResult> {
  const { client, source, id = model.id } = props;
  const handler = what === 'submit' ? props.onSubmit : props.onSaveDraft;
  if (!handler && !client)
    throw new TypeError('<Webform> has nowhere to send its answers. Give it onSubmit or a client.');

  const result: WebformResult = toMap(await handler?.({ data }));
  if (!client || result.sid !== undefined || hasErrors(result)) return result;
  return client[what](id, data, { ...model.options, source });
}

export function hasErrors({ errors }: WebformResult): boolean {
  return Object.keys(toMap(errors)).length > 0;
}
