import { childKeys } from '../../array/children';
import type { DrupalElement } from '../../array/DrupalElement';
import { orderedEntries } from '../../array/keyOrder';
import { isPhpArray, toText, type PhpMap } from '../../array/php';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';

const itemList: HookDefinition = {
  display: 'block',
  prepare(element, context) {
    const path = element['#path'];
    if (element['#items'] && !isPhpArray(element['#items'])) context.report(path, 'Give a list of items.', '#items');
    const entries = orderedEntries(element['#items']);
    context.spend('tokens', entries.length);
    const items = entries.map(([key, item]) => ({
      key,
      content: context.text(isPhpArray(item) ? nestLists(item, element) : item, `#items.${key}`),
      attributes: context.attributes(isPhpArray(item) && item['#wrapper_attributes']),
    }));
    return {
      items,
      title: context.text(element['#title'], '#title'),
      empty: items.length === 0 ? context.text(element['#empty'], '#empty') : undefined,
      listType: toText(element['#list_type']) === 'ol' ? 'ol' : 'ul',
      attributes: context.attributes(element['#attributes']),
    };
  },
};

/** An item's child that does not say how to render itself is a list of the same kind. */
function nestLists(item: PhpMap, list: DrupalElement): PhpMap {
  const nested = { ...item };
  for (const key of childKeys(item)) {
    const child = item[key];
    if (!isPhpArray(child) || ['#type', '#theme', '#markup', '#plain_text'].some((name) => name in child)) continue;
    const properties = Object.entries(child).filter(([name]) => name[0] === '#');
    nested[key] = {
      '#theme': list['#theme'] ?? 'item_list',
      '#list_type': list['#list_type'],
      '#items': childKeys(child).map((name) => child[name]),
      ...Object.fromEntries(properties),
    };
  }
  return nested;
}

export const itemListHook: Options = { hooks: { item_list: itemList } };
