import { controlTag, onlyNode, textOf, wrappersOf, type Child, type PageNode } from '../model/PageNode';
import { readOptions } from '../model/readNodes';
import { unfold } from '../model/unfold';
import type { Match } from './createMirror';

/** Puts content at a match, by one of jQuery's methods. Says whether it knows the method. */
export function insert(match: Match, method: string, content: Child[]): boolean {
  const isBeside = ['replaceWith', 'replaceAll', 'remove', 'before', 'after'].includes(method);
  const { node, siblings } = !isBeside ? match : match.isInner ? unfold(match.node) : wholeHook(match);
  const index = siblings.indexOf(node);
  if (isBeside && index === -1) return true;

  if (method === 'replaceWith' || method === 'replaceAll') siblings.splice(index, 1, ...content);
  else if (method === 'remove') siblings.splice(index, 1);
  else if (method === 'before' || method === 'after')
    siblings.splice(index + Number(method === 'after'), 0, ...content);
  else if (method === 'html' || method === 'empty') fill(match, method === 'html' ? content : []);
  else if (method === 'append') childrenOf(match).push(...content);
  else if (method === 'prepend') childrenOf(match).unshift(...content);
  else return false;
  return true;
}

function fill(match: Match, content: Child[]): void {
  const { node, siblings } = match;
  const tag = match.attributes === node.attributes ? controlTag(node) : undefined;
  if (!tag) {
    // All that a wrapper holds goes, its label too.
    if (!match.isInner) node.slots = {};
    return void childrenOf(match).splice(0, Infinity, ...content);
  }
  // A new node tells that what was chosen or typed is gone.
  const held = tag === 'select' ? { '#options': readOptions(content) } : { '#value': textOf(content) };
  siblings[siblings.indexOf(node)] = { ...node, properties: { ...node.properties, ...held } };
}

function childrenOf({ node, attributes, isInner }: Match): Child[] {
  if (!isInner && attributes !== node.attributes && hasInner(node)) unfold(node);
  return node.children;
}

function hasInner(node: PageNode): boolean {
  return !!node.properties['#theme'] || wrappersOf(node).length > 1;
}

/** A template's outermost tag stands for its hook, which would otherwise be left around its own replacement. */
function wholeHook(match: Match): Match {
  const { parent } = match;
  return parent?.node.kind === 'content' && onlyNode(parent.node.children) === match.node ? parent : match;
}
