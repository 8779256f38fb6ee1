import { htmlToText } from '../support/html';
import { isMap, mapValues, member, toMap, toText, type Properties } from '../support/read';
import type { Reply } from './createTransport';
import { WebformError, type WebformErrorCode } from './WebformError';

const ADVICE: Record<WebformErrorCode, string> = {
  not_found: 'Check the id, and that the REST resource is enabled.',
  closed: 'The webform is closed.',
  limit: 'The webform has reached its limit of submissions.',
  forbidden: "Check the role's REST permissions and the webform's access settings.",
  csrf: 'Create the client with csrf: true, and let it reach /session/token.',
  drafts_disabled: "Allow drafts in the webform's settings.",
  file_refused: 'Check the settings of the file field that takes the uploads.',
  refused: "Check the webform's status, limits and access settings.",
  bad_request: 'Check that nothing on the way changes the request.',
  server: 'See the logs of Drupal and of any gateway in front of it.',
  invalid_response: 'Check that baseUrl is Drupal, and not a proxy page or a login page.',
  timeout: 'Try again later.',
  network: 'Try again later.',
};

/** webform_rest gives its refusals no code, so they are known by their default wording, one misspelling included. */
const REFUSALS: [RegExp, WebformErrorCode][] = [
  [/^invalid (webform|submission)/i, 'not_found'],
  [/closed to new|not yet been opened/i, 'closed'],
  [/no more submissions/i, 'limit'],
  [/^permissi?on denied/i, 'forbidden'],
  [/not allow draft/i, 'drafts_disabled'],
  [/^missing required webform|^no data has been/i, 'bad_request'],
];

/** The JSON body of a successful reply. Any other reply is thrown as a `WebformError`. */
export function readReply(reply: Reply): Properties {
  const body = readJson(reply.text);
  if (reply.status < 300 && typeof body === 'object' && body !== null && !isRefusal(body)) return body as Properties;
  const reason = htmlToText(toText(member(member(body, 'error'), 'message') ?? member(body, 'message')));
  throw replyError(reply, classify(reply, body, reason), reason);
}

export function replyError({ call, status }: Reply, code: WebformErrorCode, reason = ''): WebformError {
  const said = reason ? `: "${reason}"` : '.';
  const mayBeStored = call.method !== 'GET' && (status >= 500 || code === 'invalid_response');
  const outcome = mayBeStored ? ' It may have been stored.' : '';
  const message = `${call.method} ${call.path} was answered with ${status}${said}${outcome} ${ADVICE[code]}`;
  return new WebformError(code, message, { status, reason: reason || undefined, mayBeStored });
}

/** The errors of a reply that refuses some answers, as plain text under Drupal's keys. */
export function readFieldErrors(reply: Reply, hasField: (key: string) => boolean): Record<string, string> | undefined {
  const body = readJson(reply.text);
  const errors = member(body, 'error');
  if (reply.status !== 400 || !isMap(errors) || Object.keys(errors).length === 0) return undefined;
  // A gateway's own errors have this shape too, as in `{ error: { code: 400, message } }`.
  const isForeign = (key: string) =>
    typeof errors[key] !== 'string' || (/^(code|status|type)$/.test(key) && !hasField(key));
  if (Object.keys(errors).some(isForeign)) return undefined;

  // `{ error: { message } }` is a refusal of the whole form, unless it is about an element keyed `message`. A POST
  // tells them apart by a second message beside `error`. A PATCH does not.
  if (Object.keys(errors).join() === 'message' && member(body, 'message') === undefined) {
    const isKnown = REFUSALS.some(([wording]) => wording.test(toText(errors.message)));
    if (reply.call.method !== 'PATCH' || isKnown || !hasField('message')) return undefined;
  }
  return mapValues(errors, (message) => htmlToText(toText(message)));
}

function isRefusal(body: unknown): boolean {
  return typeof member(member(body, 'error'), 'message') === 'string';
}

function classify({ status, call }: Reply, body: unknown, reason: string): WebformErrorCode {
  if (status >= 500 || status === 429 || status === 408) return 'server';
  if (status <= 400 && isRefusal(body) && Object.keys(toMap(member(body, 'error'))).length === 1)
    return REFUSALS.find(([wording]) => wording.test(reason))?.[1] ?? 'refused';
  if (status === 401 || status === 403) return reason.includes('X-CSRF-Token') ? 'csrf' : 'forbidden';
  if (status === 404) return 'not_found';
  if ((status === 413 || status === 422) && typeof call.body === 'object') return 'file_refused';
  return status >= 400 ? 'bad_request' : 'invalid_response';
}

function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
