import { member, toText } from '../support/read';
import type { Send } from './createTransport';
import { readReply, replyError } from './readReply';

/** A file field on any entity type that the visitor may create. Core's upload route needs one to check files against. */
export interface UploadField {
  entityType: string;
  bundle: string;
  field: string;
}

/** Sends a file through Drupal core's upload route, and gives its id. */
export async function uploadFile(
  send: Send,
  { entityType, bundle, field }: UploadField,
  file: File,
  signal?: AbortSignal,
): Promise<string> {
  const reply = await send({
    method: 'POST',
    path: `/file/upload/${[entityType, bundle, field].map(encodeURIComponent).join('/')}?_format=json`,
    headers: {
      'Content-Type': 'application/octet-stream',
      'Content-Disposition': `file; filename="${headerName(file.name)}"`,
    },
    body: file,
    signal,
  });
  const id = toText(member(member(readReply(reply).fid, '0'), 'value'));
  if (id === '') throw replyError(reply, 'invalid_response');
  return id;
}

/** Drupal refuses `filename*`, and reads the bytes of `filename` as UTF-8. */
function headerName(name: string): string {
  return String.fromCharCode(...new TextEncoder().encode(name.replace(/["\\\p{Cc}]/gu, '_')));
}
