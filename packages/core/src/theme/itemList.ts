import { childKeys } from '../array/children';
import type { DrupalElement } from '../array/DrupalElement';
import { orderedEntries } from '../array/keyOrder';
import { isPhpArray, toText, type PhpMap } from '../array/php';
import { textContent } from '../render/content';
import { attributesOf, propertiesOf, type BuiltInHook } from './variables';

export const itemList: BuiltInHook = {
  display: 'block',
  variables(element, rendering) {
    const path = element['#path'];
    if (element['#items'] && !isPhpArray(element['#items'])) rendering.report(path, 'Give a list of items.', '#items');
    const items = orderedEntries(element['#items']).map(([key, item]) => ({
      key,
      content: textContent(isPhpArray(item) ? nestLists(item, element) : item, path, `#items.${key}`, rendering),
      attributes: propertiesOf(isPhpArray(item) && item['#wrapper_attributes'], path, rendering),
    }));
    return {
      items,
      title: textContent(element['#title'], path, '#title', rendering),
      empty: items.length === 0 ? textContent(element['#empty'], path, '#empty', rendering) : undefined,
      listType: toText(element['#list_type']) === 'ol' ? 'ol' : 'ul',
      attributes: attributesOf(element, rendering),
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
