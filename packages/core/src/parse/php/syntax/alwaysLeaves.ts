import type { Node } from './Node';

/** Whether a branch ends by returning, throwing, or leaving its loop. */
export function alwaysLeaves(node: Node | null | undefined): boolean {
  switch (node?.kind) {
    case 'return':
    case 'throw':
    case 'break':
    case 'continue':
      return true;
    case 'expressionstatement':
      return node.expression.kind === 'exit' || node.expression.kind === 'throw';
    case 'block':
      return alwaysLeaves(node.children.findLast((child) => child.kind !== 'noop'));
    case 'if':
      return alwaysLeaves(node.body) && alwaysLeaves(node.alternate);
    default:
      return false;
  }
}
