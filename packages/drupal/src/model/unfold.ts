import { wrappersOf, type Child, type PageNode } from './PageNode';

/** Makes the inner tag of an element a node of its own, so that things can stand beside it. */
export function unfold(node: PageNode): { node: PageNode; siblings: Child[] } {
  const { '#wrapper_attributes': outer, '#theme': theme, ...shared } = node.properties;
  const wrappers = wrappersOf(node);
  const properties = { ...shared, '#theme': theme, '#theme_wrappers': wrappers.slice(0, -1) };
  const inner: PageNode = { ...node, properties, slots: {} };
  const isItem = wrappers.at(-1) === 'form_element';
  node.properties = {
    ...shared,
    '#theme_wrappers': wrappers.slice(-1),
    ...(isItem && { '#wrapper_attributes': outer }),
  };
  node.attributes = isItem ? {} : (outer as PageNode['attributes']);
  node.children = [inner];
  return { node: inner, siblings: node.children };
}
