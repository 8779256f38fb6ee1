import { Markup } from '../values/Markup';
import type { Operation } from '../values/Operation';

export type Expression =
  | { type: 'literal'; value: unknown }
  | { type: 'variable'; name: string }
  | { type: 'call'; operation: Operation; operands: Expression[]; filter?: string }
  | { type: 'condition'; test: Expression; ifTrue: Expression; ifFalse: Expression }
  | { type: 'fallback'; operator: '??' | '?:'; value: Expression; otherwise: Expression }
  | { type: 'arrow'; names: string[]; body: Expression };

export function literal(value: unknown): Expression {
  return { type: 'literal', value };
}

export function call(operation: Operation, ...operands: Expression[]): Expression {
  return { type: 'call', operation, operands };
}

/** Filters whose result is plain text, which is not escaped if it is printed at once. */
const SAFE_FILTERS = /^(?:raw|e|escape|nl2br|spaceless|placeholder|safe_join)$/;

export function applyFilter(filter: string, operation: Operation, subject: Expression, rest: Expression[]): Expression {
  // These two escape their input first, unless it could be printed as it is.
  const operands = [/^(?:nl2br|spaceless)$/.test(filter) ? asPrinted(subject) : subject, ...rest];
  const node: Expression = { type: 'call', operation, operands, filter };
  return SAFE_FILTERS.test(filter) ? call(losingSafety, node) : node;
}

/** Twig decides what to escape as it reads: not a string written in the template, nor the result of a safe filter. */
export function asPrinted(node: Expression): Expression {
  if (node.type === 'literal' && typeof node.value === 'string') return literal(new Markup([node.value]));
  if (node.type === 'call' && node.operation === losingSafety) return node.operands[0]!;
  if (node.type === 'condition') return { ...node, ifTrue: asPrinted(node.ifTrue), ifFalse: asPrinted(node.ifFalse) };
  return node.type === 'fallback'
    ? { ...node, value: asPrinted(node.value), otherwise: asPrinted(node.otherwise) }
    : node;
}

const losingSafety: Operation = (_, value) =>
  value instanceof Markup && value.parts.every((part) => typeof part === 'string') ? value.parts.join('') : value;
