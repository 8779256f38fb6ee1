import { plainText } from '@render-array/core/engine';
import type { AjaxCommand } from '../client/Reply';
import { pathOf } from '../client/siteUrls';
import { descendants, nameOf } from '../model/PageNode';
import { toData, toList, toText } from '../model/read';
import { readNodes } from '../model/readNodes';
import { rootsOf } from '../model/Shown';
import { focusFirst, queryAll } from '../visit/focus';
import { changeAddress } from '../visit/history';
import type { Call } from './Call';
import { insert } from './insert';
import { methods } from './invoke';
import { mediaSelection } from './mediaLibrary';

type Command = (command: AjaxCommand, call: Call) => void;

const insertContent: Command = ({ selector, method, data }, call) => {
  const { wrapper, target, method: usual } = call.settings;
  const how = toText(method ?? usual) || 'replaceWith';
  for (const match of call.select(selector ?? target ?? (wrapper ? `#${CSS.escape(toText(wrapper))}` : undefined))) {
    if (!insert(match, how, readNodes(data))) call.visit.options.report('', `"${how}" is no way to insert content.`);
  }
  call.changed();
};

const invoke: Command = ({ selector, method, args }, call) => {
  const name = toText(method);
  if (!Object.hasOwn(methods, name)) {
    return call.visit.options.report('', `An Ajax command invokes jQuery's "${name}", which is not here.`);
  }
  for (const match of call.select(selector)) methods[name]!(match, toList(args), call);
  call.changed();
};

/** Acts on a tag of the real page, where a component has kept what the selector goes by. */
const onScreen =
  (act: (tag: HTMLElement | undefined) => unknown): Command =>
  ({ selector }, { visit }) => {
    visit.afterRender.push(() => act(queryAll(visit.root, toText(selector))[0]));
  };

const scrollTop = onScreen((tag) => tag?.scrollIntoView({ block: 'nearest' }));
const announce: Command = ({ text }, { visit }) => visit.update({ announcement: plainText(text) });
const redirect: Command = ({ url }, call) => void (call.redirect = toText(url));
const nothing: Command = () => {};

/** Drupal's Ajax commands by name, with those of Views, the media library and Webform. */
export const commands: Record<string, Command> = {
  insert: insertContent,
  invoke,
  remove: ({ selector }, call) => invoke({ command: 'invoke', selector, method: 'remove' }, call),
  css: ({ selector, argument }, call) => invoke({ command: 'invoke', selector, method: 'css', args: [argument] }, call),
  changed: ({ selector }, call) =>
    invoke({ command: 'invoke', selector, method: 'addClass', args: ['ajax-changed'] }, call),
  update_build_id(command, { shown }) {
    for (const node of descendants(rootsOf(shown).flat())) {
      if (nameOf(node) === 'form_build_id' && node.attributes.value === command.old)
        node.attributes.value = command.new;
    }
  },
  redirect,
  announce,
  message({ message, messageOptions, clearPrevious }, { shown }) {
    const owner = shown.dialogs.at(-1) ?? shown;
    const added = { type: toText(toData(messageOptions).type) || 'status', markup: toText(message) };
    owner.messages = [...(clearPrevious ? [] : owner.messages), added];
  },
  alert: ({ text }) => alert(toText(text)),
  focusFirst: onScreen(focusFirst),
  scrollTop,

  openDialog({ selector, data, dialogOptions }, call) {
    const { shown } = call;
    const options = toData(dialogOptions);
    const dialog = {
      selector: toText(selector),
      title: plainText(options.title),
      options,
      children: readNodes(data),
      messages: [],
    };
    const index = shown.dialogs.findIndex((open) => open.selector === dialog.selector);
    shown.dialogs = index === -1 ? [...shown.dialogs, dialog] : shown.dialogs.with(index, dialog);
    call.changed();
  },
  closeDialog({ selector }, call) {
    call.shown.dialogs = call.shown.dialogs.filter((dialog) => dialog.selector !== selector);
    call.changed();
  },
  setDialogOption({ selector, optionName, optionValue }, { shown }) {
    const dialog = shown.dialogs.find((open) => open.selector === selector);
    if (dialog) dialog.options = { ...dialog.options, [toText(optionName)]: optionValue };
    if (dialog && optionName === 'title') dialog.title = plainText(optionValue);
  },

  viewsScrollTop: scrollTop,
  setBrowserUrl({ url }, { visit, shown }) {
    const path = pathOf(toText(url), shown.page, visit.options.client.baseUrl);
    if (path && shown.dialogs.length === 0) changeAddress(visit, path);
  },
  updateMediaLibrarySelection({ mediaIds }, { shown }) {
    for (const id of toList(mediaIds)) mediaSelection(shown)?.add(toText(id));
  },
  webformInsert: insertContent,
  webformRefresh: redirect,
  webformAnnounce: announce,
  webformScrollTop: scrollTop,

  // Rows have no stripes, and nothing reads jQuery's data.
  restripe: nothing,
  data: nothing,
};
