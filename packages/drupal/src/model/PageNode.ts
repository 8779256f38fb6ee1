import { toData, toText, type Data } from './read';

/**
 * A part of a page, in a tree that Ajax commands can change. It is a tag of Drupal's markup, a form's element with the
 * hooks that print it, a hook of content, or a variable of such a hook.
 */
export interface PageNode {
  kind: 'tag' | 'element' | 'content' | 'slot';
  /** A tag's name, an element's `#array_parents`, a hook of content, or a variable's path. */
  name: string;
  attributes: Data;
  /** The `#` properties, but for those that hold markup. */
  properties: Data;
  /** The properties that hold markup, such as `#title`. */
  slots: Record<string, Child[]>;
  children: Child[];
}

/** A string is text. */
export type Child = PageNode | string;

export function createNode(kind: PageNode['kind'], name: string, parts: Partial<PageNode> = {}): PageNode {
  return { kind, name, attributes: {}, properties: {}, slots: {}, children: [], ...parts };
}

export function isNode(child: Child): child is PageNode {
  return typeof child !== 'string';
}

/** Every node in a list and below it, in order. */
export function descendants(children: readonly Child[], found: PageNode[] = []): PageNode[] {
  for (const node of children) {
    if (!isNode(node)) continue;
    found.push(node);
    descendants(node.children, found);
    for (const name in node.slots) descendants(node.slots[name]!, found);
  }
  return found;
}

export function textOf(children: readonly Child[]): string {
  return children.map((child) => (isNode(child) ? textOf(child.children) : child)).join('');
}

/** The one node in a list that has nothing else but white space. */
export function onlyNode(children: readonly Child[]): PageNode | undefined {
  const [first, ...others] = children.filter((child) => isNode(child) || child.trim());
  return first && isNode(first) && others.length === 0 ? first : undefined;
}

export function hasClass({ attributes }: PageNode, name: string): boolean {
  return toText(attributes.class).split(/\s+/).includes(name);
}

export function wrappersOf({ properties }: PageNode): string[] {
  return Object.values(toData(properties['#theme_wrappers'])).map(toText);
}

export function isForm(node: PageNode): boolean {
  return node.kind === 'element' && wrappersOf(node).includes('form');
}

/** `input`, `select` or `textarea`, if the node is a control. */
export function controlTag({ kind, properties }: PageNode): string | undefined {
  return kind === 'element' ? /^(?:input|select|textarea)(?=__|$)/.exec(toText(properties['#theme']))?.[0] : undefined;
}

/** The name that a control is posted under. */
export function nameOf(node: PageNode): string {
  return controlTag(node) ? toText(node.attributes.name) : '';
}

export function findControl(children: readonly Child[], name: string): PageNode | undefined {
  return descendants(children).find((node) => nameOf(node) === name);
}
