import { descendants, hasClass, isNode, onlyNode, textOf, type PageNode } from '../model/PageNode';
import type { Data } from '../model/read';
import type { Conversion, Convert, Place } from './Conversion';
import { isHiddenByWebform, statesOf } from './statesOf';
import { isDrupalTable, selectAllArray, tableArray } from './tableArray';
import { withUrls } from './urls';

/** Whether a tag has behaviour, or a hook that an application may override. */
export function isLiveTag(node: PageNode): boolean {
  const { attributes } = node;
  const hasStates =
    'data-drupal-states' in attributes || 'data-drupal-format-id' in attributes || isHiddenByWebform(node);
  return hasStates || hasClass(node, 'dropbutton-wrapper') || hasClass(node, 'select-all') || isDrupalTable(node);
}

/** The array of a tag that is live, or has something live in it. */
export function tagArray(node: PageNode, place: Place, conversion: Conversion, convert: Convert): Data {
  const attributes = withUrls(node.attributes, conversion);
  const states = place.form && statesOf(node, place);
  const own = { '#attributes': attributes, '#states': states, '#errors': place.error, '#error_no_message': true };
  if (isDrupalTable(node)) return { ...own, ...tableArray(node, place, conversion, convert) };
  if (hasClass(node, 'dropbutton-wrapper')) return { ...own, ...dropbuttonArray(node, place, convert) };

  const content = { ...selectAllArray(node, place), ...convert(node.children, place) };
  // A component can hide its tag, where one around it would not be allowed, as around a row.
  if (states) return { ...own, '#rendered': 'part', '#theme': 'drupal_tag', '#tag': node.name, ...content };
  return { ...own, '#rendered': 'tag', '#tag': node.name, ...content };
}

function dropbuttonArray(node: PageNode, place: Place, convert: Convert): Data {
  const { children } = onlyNode(node.children) ?? node;
  const items =
    descendants(children)
      .find(({ name }) => name === 'ul')
      ?.children.filter(isNode) ?? [];
  return {
    '#rendered': 'part',
    '#theme_wrappers': ['dropbutton_wrapper'],
    '#links': items.map((item) => ({ title: textOf(item.children).trim() })),
    ...convert(children, place),
  };
}
