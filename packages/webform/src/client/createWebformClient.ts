import { parseJson } from '@render-array/core/parse/data';
import type { WebformData } from '../model/Kind';
import type { Model } from '../model/Model';
import { createModel } from '../prepare/createModel';
import { readSource } from '../source/readSource';
import { member, omit, pick, toFlag, toMap, toText, type Properties } from '../support/read';
import { askIfResumes, askSite } from './askSite';
import { checkFile } from './checkFile';
import { checkSession, CROSS_SITE, isCrossSite } from './checkSession';
import { createTransport, type Call, type ConnectionOptions } from './createTransport';
import { prepareBody } from './prepareBody';
import { readFieldErrors, readReply, replyError } from './readReply';
import { route } from './route';
import {
  allowsOneSubmission,
  missesSentAnswer,
  oneSubmissionError,
  submitPastDraft,
  type Writes,
} from './submitPastDraft';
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
    return createModel(readSource(source ?? (await client.load(id, { signal: rest.signal }))), rest);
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

  async function prepare(id: string, data: Properties, sending: SendOptions) {
    const model = await loadModel(id, sending);
    const { body, errors } = prepareBody(model, data);
    const { signal } = sending;
    const post = (more?: Properties) =>
      write({ method: 'POST', path: route('submit'), signal }, { ...body, webform_id: id, ...more }, model);
    const writes: Writes = {
      submit: post,
      saveDraft() {
        if (!model.fields.has('draft')) return post({ draft: true });
        throw new WebformError('bad_request', 'Webform REST marks a draft with the key "draft". Rename that element.');
      },
      patch: (sid) => write({ method: 'PATCH', path: route(id, 'submission', sid), signal }, body, model),
      discard: async (sid) =>
        void (await send({ method: 'DELETE', path: route(id, 'submission', sid) }).catch(() => {})),
    };
    await checkSession(send, options, sending);
    return { model, body, errors, writes };
  }

  const client: WebformClient = {
    baseUrl: options.baseUrl,
    async load(id, loading = {}) {
      const reply = await send({ method: 'GET', path: route(id, 'fields'), signal: loading.signal });
      readReply(reply);
      const fields = toMap(parseJson(reply.text));
      return loading.askSite ? askSite(send, id, fields, loading, isCrossSite(options) ? [CROSS_SITE] : []) : fields;
    },
    async submit(id, data, sending = {}) {
      const { model, body, errors, writes } = await prepare(id, data, sending);
      if (Object.keys(errors).length > 0) return { errors };
      const { draft, signal } = sending;
      if (allowsOneSubmission(model) && !draft && (await askIfResumes(send, id, signal))) throw oneSubmissionError();
      if (draft || model.site.resumes) return submitPastDraft(writes, draft);
      const result = await writes.submit();
      const isBlocked = missesSentAnswer(result, body, model) && (await askIfResumes(send, id, signal));
      return isBlocked ? submitPastDraft(writes) : result;
    },
    async saveDraft(id, data, sending = {}) {
      const { writes } = await prepare(id, data, sending);
      const result = await writes.saveDraft();
      if (sending.draft && result.sid) await writes.discard(sending.draft);
      return result;
    },
    async loadSubmission(id, sid, { signal, source } = {}) {
      const { data, entity } = readReply(await send({ method: 'GET', path: route(id, 'submission', sid), signal }));
      // Webform REST stores its own `draft: true` among the answers.
      const isMark =
        toText(member(data, 'draft')) === '1' &&
        (source
          ? !createModel(readSource(source), {}).fields.has('draft')
          : toFlag(member(member(member(entity, 'in_draft'), '0'), 'value'), true));
      return (isMark ? omit(toMap(data), /^draft$/) : toMap(data)) as WebformData;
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
