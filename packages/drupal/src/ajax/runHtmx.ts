import type { FormRequest, SubmitResult } from '@render-array/core/engine';
import { DrupalError } from '../client/DrupalError';
import { pathOf } from '../client/siteUrls';
import { descendants, type Child, type PageNode } from '../model/PageNode';
import { readJson, toText, type Data } from '../model/read';
import { readNodes } from '../model/readNodes';
import { rootsOf, type Shown } from '../model/Shown';
import { describeFailure } from '../visit/describeFailure';
import { changeAddress } from '../visit/history';
import { navigate } from '../visit/navigate';
import { renewToken, toQuery } from '../visit/submitForm';
import type { Visit } from '../visit/Visit';
import { beginChange } from './beginChange';
import { createMirror, mirrorOf, type Match } from './createMirror';
import { insert } from './insert';

/** HTMX's ways to swap, by the names that jQuery has for them. */
const SWAPS: Record<string, string> = {
  true: 'replaceWith',
  outerHTML: 'replaceWith',
  innerHTML: 'html',
  beforebegin: 'before',
  afterbegin: 'prepend',
  beforeend: 'append',
  afterend: 'after',
  delete: 'remove',
};

/** Does what a tag's `data-hx-*` attributes ask: requests a page, and swaps parts of it into this one. */
export async function runHtmx(
  visit: Visit,
  attributes: Data,
  sender: { node: PageNode; request: FormRequest } | undefined,
): Promise<SubmitResult> {
  const { client } = visit.options;
  const hx = (name: string) => toText(attributes[`data-hx-${name}`]);
  const sitePath = (url: string) => pathOf(url, visit.state.shown!.page, client.baseUrl);
  const isPost = 'data-hx-post' in attributes;
  const url = hx(isPost ? 'post' : 'get');
  const path = sitePath(url);
  if (path === undefined)
    throw new DrupalError('path', `The HTMX call to "${url}" would leave the site, so it is not made.`);

  const name = toText(attributes.name);
  const all = sender?.request.getFormData() ?? new FormData();
  // A GET takes only its own control's value.
  const data = isPost ? all : all.getAll(name).reduce((own, value) => (own.append(name, value), own), new FormData());
  for (const [key, value] of Object.entries(readJson(hx('vals')))) data.set(key, toText(value));
  if (name) data.set('_triggering_element_name', name);

  let answered: Headers | undefined;
  const options = {
    headers: {
      'HX-Request': 'true',
      'HX-Trigger': encodeURI(toText(attributes.id)),
      'HX-Trigger-Name': name.replace(/[^ -~]/g, ''),
    },
    onResponse: (response: Response) => (answered = response.headers),
  };
  const apply = beginChange(visit);
  const page = await (isPost
    ? client.post(path, data, options)
    : client.get(`${path}${path.includes('?') ? '&' : '?'}${toQuery(data)}`, options));
  const redirect = page.redirect ?? answered?.get('hx-redirect');
  if (redirect) return navigate(visit, page.redirect ?? sitePath(redirect) ?? redirect);
  if (page.status >= 400) return { errors: { '': describeFailure(visit, page.status, 'ajax') } };
  if (page.outdated && sender) return renewToken(visit, sender.node, page.outdated.token);

  await apply((shown) => {
    shown.settings = { ...shown.settings, ...page.settings };
    if (page.messages.length > 0) shown.messages = page.messages;
    swap(shown, readNodes(page.content), attributes);
    const address = answered?.get('hx-push-url') ?? answered?.get('hx-replace-url');
    const next = address && address !== 'false' ? sitePath(address) : undefined;
    if (next) changeAddress(visit, next);
  });
}

function swap(shown: Shown, content: Child[], attributes: Data): void {
  const hx = (name: string) => toText(attributes[`data-hx-${name}`]);
  const isTrigger = (node: PageNode) =>
    ['id', 'name', 'data-hx-get', 'data-hx-post'].every((key) => node.attributes[key] === attributes[key]);
  const trigger = descendants(rootsOf(shown).flat()).find(isTrigger);
  const put = (selector: string, how: string, nodes: Child[]) => {
    const [target] = mirrorOf(shown).select(selector, trigger);
    if (target && Object.hasOwn(SWAPS, how)) insert(target, SWAPS[how]!, nodes);
  };

  for (const match of createMirror([content]).select('[data-hx-swap-oob]')) {
    const [, how, selector] = /^([^:]*):?(.*)/s.exec(toText(match.attributes['data-hx-swap-oob']))!;
    const part = takeOut(match);
    delete match.attributes['data-hx-swap-oob'];
    const target = selector || `#${CSS.escape(toText(match.attributes.id))}`;
    put(target, how!, SWAPS[how!] === 'replaceWith' ? [part] : part.children);
  }
  const chosen = hx('select') ? createMirror([content]).select(hx('select')).map(takeOut) : content;
  put(hx('target') || 'this', hx('swap').split(' ')[0] || 'innerHTML', chosen);
}

/** Takes a match out of the reply. A control comes without the wrapper around it. */
function takeOut({ node, siblings, isInner }: Match): PageNode {
  if (isInner) {
    const properties = { ...node.properties, '#wrapper_attributes': undefined, '#theme_wrappers': [] };
    return { ...node, properties, slots: {} };
  }
  if (siblings.includes(node)) siblings.splice(siblings.indexOf(node), 1);
  return node;
}
