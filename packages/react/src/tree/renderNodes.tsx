import type { TagNode, TreeNode } from '@render-array/core';
import { createElement, Fragment, type ReactNode } from 'react';
import type { Attributes } from '../theme/Attributes';
import { Anchor } from './Anchor';
import { ElementView } from './ElementView';
import { NestedForm } from './FormRoot';
import { LazyView } from './LazyView';

/** Tree nodes as React nodes. Each is keyed by its path in the array, so a field keeps its DOM when others move. */
export function renderNodes(nodes: readonly TreeNode[]): ReactNode {
  return nodes.length === 0 ? undefined : nodes.map(renderNode);
}

function renderNode(node: TreeNode): ReactNode {
  if (typeof node === 'string') return node;
  switch (node.kind) {
    case 'element':
      return <ElementView key={node.key} node={node} />;
    case 'tag':
      return renderTag(node);
    case 'lazy':
      return <LazyView key={node.key} node={node} />;
    case 'form':
      return <NestedForm key={node.key} node={node} />;
    case 'foreign':
      return <Fragment key={node.key}>{node.value as ReactNode}</Fragment>;
  }
}

function renderTag(node: TagNode): ReactNode {
  const { tag, key } = node;
  const attributes = /^(?:input|option|select|textarea)$/.test(tag) ? controlAttributes(node) : node.attributes;
  const isText = /^(?:option|script|style|title)$/.test(tag);
  const children = isText ? textOf(node) : tag === 'textarea' ? undefined : renderNodes(node.children);
  if (tag === 'a') return createElement(Anchor, { key, attributes: attributes as Attributes }, children);
  return createElement(tag, { key, ...attributes }, children);
}

/** Controls in markup are no part of the form's store, and React wants the state of those under other names. */
function controlAttributes(node: TagNode): Record<string, unknown> {
  const { value, checked, selected: _selected, ...rest } = node.attributes;
  if (node.tag === 'input') return { ...rest, defaultValue: value, defaultChecked: checked };
  if (node.tag === 'textarea') return { ...rest, defaultValue: textOf(node) };
  if (node.tag === 'option') return { ...rest, value };
  const chosen = selectedValues(node);
  return { ...rest, defaultValue: rest.multiple ? chosen : chosen[0] };
}

function textOf({ children }: TagNode): string {
  return children.filter((child) => typeof child === 'string').join('');
}

function selectedValues(node: TreeNode): unknown[] {
  if (typeof node === 'string' || node.kind !== 'tag') return [];
  return node.attributes.selected ? [node.attributes.value ?? textOf(node)] : node.children.flatMap(selectedValues);
}
