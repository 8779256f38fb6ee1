import { orderedEntries } from '../../array/keyOrder';
import { toList } from '../../array/lists';
import { getPath } from '../../array/paths';
import { isTrue } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { literalText } from '../../markup/plainText';

/** Drupal takes the messages from the visitor's state. Here the array gives them, as `#message_list`. */
const statusMessages = defineElement({
  defaults: { '#theme': 'status_messages' },
  isPersonal: true,
  preRender(element, { t }) {
    element['#printed'] = !isTrue(element['#message_list']);
    element['#status_headings'] ??= {
      status: t('heading_status', 'Status message'),
      error: t('heading_error', 'Error message'),
      warning: t('heading_warning', 'Warning message'),
    };
  },
});

const hook: HookDefinition = {
  display: 'block',
  isPersonal: true,
  prepare(element, context) {
    const groups = orderedEntries(element['#message_list']).map(([type, messages]) => ({
      type,
      heading: literalText(getPath(element['#status_headings'], [type])),
      messages: toList(messages).map((message, index) => context.text(message, `#message_list.${type}.${index}`)),
    }));
    return { groups, attributes: context.attributes(element['#attributes']) };
  },
};

export const statusMessagesHook: Options = { hooks: { status_messages: hook } };

export const statusMessagesType: Options = {
  elements: { status_messages: statusMessages },
  extensions: [statusMessagesHook],
};
