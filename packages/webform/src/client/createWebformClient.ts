import { parseJson } from '@render-array/core/parse/data';
import type { WebformData } from '../model/Kind';
import { createModel } from '../prepare/createModel';
import type { Model } from '../model/Model';
import { readSource } from '../source/readSource';
import { omit, pick, toMap, toText, type Properties } from '../support/read';
import { checkFile } from './checkFile';
import { createTransport, type Call, type ConnectionOptions } from './createTransport';
import { prepareBody } from './prepareBody';
import { readFieldErrors, readReply, replyError } from './readReply';
import { uploadFile, type UploadField } from './uploadFile';
import type { SendOptions, WebformClient, WebformResult } from './WebformClient';
import { WebformError } from './WebformError';

/** Options of {@link createWebformClient}. */
export interface WebformClientOptions extends ConnectionOptions {
  /** Where files go: a file field for Drupal core's upload route, or a function from a file to its id. */
  upload?: UploadField | ((file: File) => string | number | Promise<string | number>);
}

/** A client for a Drupal site with the webform_rest module. It keeps no state, and runs in a browser or on a server. */
export function createWebformClient(options: WebformClientOptions): WebformClient {
  const send = createTransport(options);

  async function loadModel(id: string, { source, ...rest }: SendOptions): Promise<Model> {
    return createModel(readSource(source ?? (await client.load(id, rest))), rest);
  }

  async function write(call: Call, body: Properties, model: Model): Promise<WebformResult> {
    const reply = await send({ ...call, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) });
    const errors = readFieldErrors(reply, (key) => model.fields.has(key));
    if (errors) return { errors };
    const answer = readReply(reply);
    const sid = toText(answer.sid);
    if (sid === '') throw replyError(reply, 'invalid_response');
    const confirmation = pick(answer, /^confirmation_/);
    return Object.keys(confirmation).length > 0 ? { sid, confirmation } : { sid };
  }

  async function post(id: string, data: Properties, sending: SendOptions, isDraft: boolean): Promise<WebformResult> {
    const model = await loadModel(id, sending);
    const { body, errors } = prepareBody(model, data);
    if (!isDraft && Object.keys(errors).length > 0) return { errors };
    const call = { method: 'POST', path: route('submit'), signal: sending.signal } as const;
    return write(call, { ...body, webform_id: id, ...(isDraft && { draft: true }) }, model);
  }

  const client: WebformClient = {
    baseUrl: options.baseUrl,
    async load(id, { signal } = {}) {
      const reply = await send({ method: 'GET', path: route(id, 'fields'), signal });
      readReply(reply);
      return toMap(parseJson(reply.text));
    },
    submit: (id, data, sending = {}) => post(id, data, sending, false),
    saveDraft: (id, data, sending = {}) => post(id, data, sending, true),
    async loadSubmission(id, sid, { signal } = {}) {
      const { data } = readReply(await send({ method: 'GET', path: route(id, 'submission', sid), signal }));
      return omit(toMap(data), /^draft$/) as WebformData;
    },
    async update(id, sid, data, sending = {}) {
      // Conditions look at the whole submission, and what cannot be edited keeps its stored value.
      const stored = await client.loadSubmission(id, sid, sending);
      const model = await loadModel(id, { ...sending, defaultValues: stored });
      const { body, errors } = prepareBody(model, data);
      if (Object.keys(errors).length > 0) return { errors };
      const changes = Object.entries(body).filter(([key, value]) => {
        return (
          Object.hasOwn(data, key) ||
          (Object.hasOwn(stored, key) && JSON.stringify(value) !== JSON.stringify(stored[key]))
        );
      });
      const call = { method: 'PATCH', path: route(id, 'submission', sid), signal: sending.signal } as const;
      return write(call, Object.fromEntries(changes), model);
    },
  };

  const { upload } = options;
  if (upload) {
    client.upload = async (file, { element, signal } = {}) => {
      if (element) checkFile(file, element.key, createModel(readSource(element.source), {}));
      return typeof upload === 'function' ? String(await upload(file)) : uploadFile(send, upload, file, signal);
    };
  }
  return client;
}

/** An id may come from a visitor's address bar, so it must not be able to name another route. */
function route(...segments: string[]): string {
  for (const segment of segments) {
    if (!segment || /[./\\]/.test(segment))
      throw new WebformError('not_found', `"${segment}" is no machine name or UUID.`);
  }
  return `/webform_rest/${segments.map(encodeURIComponent).join('/')}?_format=json`;
}
