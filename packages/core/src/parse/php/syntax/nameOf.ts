import { memberName, variableName, type Node } from './Node';

/** One word for what an expression gives: `label` for `$node->label()`, and `slogan` for `$config->get('slogan')`. */
export function nameOf(node: Node): string {
  return (findName(node) ?? '').replace(/\W+/g, '_').replace(/^_|_$/g, '').slice(0, 40) || 'unknown';
}

function findName(node: Node): string | undefined {
  if (node.kind === 'string') return node.raw.slice(0, 100);
  if (node.kind === 'name') return node.name.slice(node.name.lastIndexOf('\\') + 1);
  if (node.kind === 'offsetlookup')
    return findName(node.offset && node.offset.kind === 'string' ? node.offset : node.what);
  if (node.kind === 'cast') return findName(node.expr);
  if (node.kind !== 'call' && node.kind !== 'new') return variableName(node) ?? memberName(node);
  const [first] = node.arguments;
  return findName(first?.kind === 'string' ? first : node.what);
}
