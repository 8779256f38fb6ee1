import { Markup } from '../values/Markup';
import type { Operation } from '../values/Operation';

export type Expression =
  | { type: 'literal'; value: unknown }
  | { type: 'variable'; name: string }
  | { type: 'call'; operation: Operation; operands: Expression[] }
  | { type: 'condition'; test: Expression; ifTrue: Expression; ifFalse: Expression }
  | { type: 'fallback'; operator: '??' | '?:'; value: Expression; otherwise: Expression }
  | { type: 'arrow'; names: string[]; body: Expression };

export function literal(value: unknown): Expression {
  return { type: 'literal', value };
}

export function call(operation: Operation, ...operands: Expression[]): Expression {
  return { type: 'call', operation, operands };
}

/** Twig does not escape a string that is written in the template and printed as it is. */
export function trustLiterals(node: Expression): Expression {
  if (node.type === 'literal' && typeof node.value === 'string') return literal(new Markup([node.value]));
  if (node.type === 'condition')
    return { ...node, ifTrue: trustLiterals(node.ifTrue), ifFalse: trustLiterals(node.ifFalse) };
  return node.type === 'fallback' ? { ...node, otherwise: trustLiterals(node.otherwise) } : node;
}
