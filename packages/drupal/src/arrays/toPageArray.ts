import type { DrupalMessage } from '../client/Reply';
import type { Child } from '../model/PageNode';
import { toText, type Data } from '../model/read';
import { readNodes } from '../model/readNodes';
import type { Dialog } from '../model/Shown';
import type { Conversion } from './Conversion';
import { toArray } from './toArray';

/** The array of the whole page, for the hook `page`. Its forms are left in `conversion.forms`. */
export function toPageArray(conversion: Conversion, closeDialog: (selector: string) => void): Data {
  const { page, visit, content, regions, messages, dialogs } = conversion.shown;
  const convert = (root: string, children: Child[]) => toArray(children, { root, outer: [], keys: [] }, conversion);
  const arrays = Object.entries(regions).map(([name, children]) => [name, convert(name, children)]);
  const { page_top, page_bottom, content: blocks, ...others } = Object.fromEntries(arrays) as Record<string, Data>;

  const main = {
    title: page.title && { '#theme': 'page_title', '#title': { '#plain_text': toText(page.title) } },
    messages: messagesArray(messages, conversion),
    // Another page starts afresh, even if it has the same form.
    [`main:${visit}`]: convert(`main:${visit}`, content),
    blocks,
  };
  const dialogArray = ({ selector, title, options, children, messages }: Dialog) => ({
    '#theme': 'dialog',
    '#selector': selector,
    '#title': title,
    '#dialog_options': options,
    '#on_close': () => closeDialog(selector),
    messages: messagesArray(messages, conversion),
    content: convert(selector, children),
  });
  return {
    page_top,
    page: { '#theme': 'page', ...others, content: main },
    page_bottom,
    ...Object.fromEntries(dialogs.map((dialog) => [`dialog:${dialog.selector}`, dialogArray(dialog)])),
  };
}

function messagesArray(messages: readonly DrupalMessage[], conversion: Conversion): Data | undefined {
  const { t } = conversion;
  const list = new Map<string, Data[]>();
  for (const { type, markup } of messages) {
    const message = toArray(readNodes(toText(markup)), { root: 'messages', outer: [], keys: [] }, conversion);
    list.set(toText(type), [...(list.get(toText(type)) ?? []), message]);
  }
  const headings = {
    status: t('heading_status', 'Status message'),
    error: t('heading_error', 'Error message'),
    warning: t('heading_warning', 'Warning message'),
  };
  if (list.size === 0) return undefined;
  return { '#theme': 'status_messages', '#message_list': Object.fromEntries(list), '#status_headings': headings };
}
