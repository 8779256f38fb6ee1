import type { FormRequest, SubmitResult } from '@render-array/core/engine';
import { DrupalError } from '../client/DrupalError';
import type { AjaxReply } from '../client/Reply';
import { pathOf } from '../client/siteUrls';
import type { PageNode } from '../model/PageNode';
import { isData, toData, toList, toText, type Data } from '../model/read';
import type { Shown } from '../model/Shown';
import { describeFailure } from '../visit/describeFailure';
import { navigate, show } from '../visit/navigate';
import { renewToken, toQuery } from '../visit/submitForm';
import type { Visit } from '../visit/Visit';
import { beginChange } from './beginChange';
import type { Call } from './Call';
import { commands } from './commands';
import { mirrorOf, type Mirror } from './createMirror';
import { noteMediaSelection, showMediaSelection, showMediaTab } from './mediaLibrary';
import { runHtmx } from './runHtmx';

/** The form that a call is made for. A link has none. */
export interface Sender {
  node: PageNode;
  request: FormRequest;
}

/** Makes the call that Drupal's Ajax settings describe, and carries out the commands that come back. */
export async function runAjax(visit: Visit, settings: Data, sender?: Sender): Promise<SubmitResult> {
  const kind = sender ? 'ajax' : 'load';
  try {
    if (settings.htmx) return await runHtmx(visit, toData(settings.htmx), sender);
    const data = sender?.request.getFormData() ?? new FormData();
    if (settings.upload && !data.getAll(toText(settings.upload)).some((file) => (file as File).name)) return;
    noteMediaSelection(visit, sender?.node, data);
    const apply = beginChange(visit);
    const reply = await send(visit, settings, data, sender);

    if (reply.status >= 400) return { errors: { '': describeFailure(visit, reply.status, kind) } };
    if (reply.outdated && sender) return renewToken(visit, sender.node, reply.outdated.token);
    if (reply.redirect !== undefined) return await navigate(visit, reply.redirect);
    if (!reply.commands) return show(visit, reply, 'followed');

    let call: Call | undefined;
    await apply((shown) => carryOut(reply, (call = createCall(visit, shown, settings, sender?.node))));
    if (call?.redirect !== undefined) await navigate(visit, sitePath(visit, call.redirect) ?? call.redirect);
  } catch (error) {
    return { errors: { '': describeFailure(visit, error, kind) } };
  }
}

function send(visit: Visit, settings: Data, data: FormData, sender: Sender | undefined): Promise<AjaxReply> {
  const url = toText(settings.url ?? sender?.node.attributes.action).replace(/\/nojs(?=[/?#]|$)/, '/ajax');
  const path = sitePath(visit, url);
  if (path === undefined)
    throw new DrupalError('path', `The Ajax call to "${url}" would leave the site, so it is not made.`);

  // The files of other widgets wait for their own button.
  for (const [name, value] of [...data]) {
    if (settings.upload && typeof value !== 'string' && name !== settings.upload) data.delete(name);
  }
  for (const [name, value] of flatten({ ...toData(settings.submit), dialogOptions: settings.dialog }))
    data.set(name, value);
  data.set('_drupal_ajax', '1');

  const format = ['drupal_' + (toText(settings.dialogType) || 'ajax'), toText(settings.dialogRenderer)]
    .filter(Boolean)
    .join('.');
  const options = { format, onProgress: sender?.request.onProgress, headers: { 'X-Requested-With': 'XMLHttpRequest' } };
  const { client } = visit.options;
  if (toText(settings.httpMethod).toUpperCase() !== 'GET') return client.ajax(path, data, options);
  return client.ajax(`${path}${path.includes('?') ? '&' : '?'}${toQuery(data)}`, undefined, options);
}

function createCall(visit: Visit, shown: Shown, settings: Data, form: PageNode | undefined): Call {
  let mirror: Mirror | undefined;
  function select(selector: unknown) {
    try {
      return selector ? (mirror ??= mirrorOf(shown)).select(toText(selector)) : [];
    } catch {
      visit.options.report('', `The selector "${toText(selector)}" of an Ajax command is not understood.`);
      return [];
    }
  }
  return { visit, shown, settings, form, select, changed: () => (mirror = undefined) };
}

async function carryOut(reply: AjaxReply, call: Call): Promise<void> {
  const { visit, shown } = call;
  const { commands: own = {}, report } = visit.options;
  shown.settings = merge(shown.settings, toData(reply.settings));
  // An error of an earlier call is put right, or comes again.
  for (const owner of [shown, ...shown.dialogs]) owner.messages = owner.messages.filter(({ type }) => type !== 'error');

  for (const given of toList(reply.commands)) {
    const command = { ...toData(given), command: toText(toData(given).command) };
    const name = command.command;
    const context = { settings: shown.settings, navigate: (path: string) => void (call.redirect = path) };
    if (Object.hasOwn(own, name)) await own[name]!(command, context);
    else if (Object.hasOwn(commands, name)) commands[name]!(command, call);
    else report('', `The Ajax command "${name}" is not known. Give <DrupalPage> a function for it in \`commands\`.`);
  }
  if (reply.messages.length > 0) (shown.dialogs.at(-1) ?? shown).messages = reply.messages;
  if (call.settings.mediaTab) showMediaTab(shown, call.settings.mediaTab);
  showMediaSelection(shown);
}

function sitePath({ state, options }: Visit, url: string): string | undefined {
  return pathOf(url, state.shown!.page, options.client.baseUrl);
}

/** Nested values under the names that PHP reads back as nested. */
function flatten(values: Data, outer?: string): [string, string][] {
  return Object.entries(values).flatMap(([key, value]): [string, string][] => {
    const name = outer ? `${outer}[${key}]` : key;
    return isData(value) ? flatten(value, name) : value === undefined ? [] : [[name, String(value ?? '')]];
  });
}

function merge(base: Data, more: Data): Data {
  const merged = Object.entries(more).map(([key, value]) => {
    const isMap = isData(value) && !Array.isArray(value) && Object.hasOwn(base, key);
    return [key, isMap ? merge(toData(base[key]), value) : value];
  });
  return { ...base, ...(Object.fromEntries(merged) as Data) };
}
