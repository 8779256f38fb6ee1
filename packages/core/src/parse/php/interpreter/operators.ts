import type { Node } from '../syntax/Node';
import { toBoolean, toText, truthOf } from '../values/convert';
import { draftText } from '../values/draftText';
import { operate } from '../values/operate';
import { PhpArray, share, Unknown, Unreadable, type PhpValue } from '../values/PhpValue';
import { evaluate } from './evaluate';
import { peek } from './lookUp';
import { assume, report } from './report';
import type { Scope } from './Scope';

export function readBinary(scope: Scope, node: Node<'bin'>): PhpValue {
  const operator = node.type.toLowerCase();
  if (operator === '&&' || operator === 'and') return readLogic(scope, node, false);
  if (operator === '||' || operator === 'or') return readLogic(scope, node, true);
  if (operator === '??') return coalesce(scope, node);
  if (operator === 'instanceof') throw new Unreadable();
  // PHP reads a plain variable last, so `$i + $i++` sees the change.
  const left = node.left.kind === 'variable' ? undefined : share(evaluate(scope, node.left));
  const right = evaluate(scope, node.right);
  return combine(scope, node, operator, left === undefined ? evaluate(scope, node.left) : left, right);
}

export function readUnary(scope: Scope, node: Node<'unary'>): PhpValue {
  const value = evaluate(scope, node.what);
  if (node.type === '!') return !toBoolean(value);
  if (node.type !== '~') return operate(scope, '*', value, node.type === '-' ? -1n : 1n);
  if (typeof value !== 'bigint') throw new Unreadable();
  return ~value;
}

/** Applies an operator that needs both its operands. What is known of a text or a union of arrays is kept. */
export function combine(scope: Scope, node: Node, operator: string, left: PhpValue, right: PhpValue): PhpValue {
  if (operator === '.') return concatenate(scope, node, [left, right]);
  const [unknown, array] = left instanceof Unknown ? [left, right] : [right, left];
  if (operator === '+' && unknown instanceof Unknown && array instanceof PhpArray) {
    return assume(scope, unknown.node, array, 'Its entries are left out.');
  }
  return operate(scope, operator, left, right);
}

/** Text with an unknown part is unknown, and has a draft with a placeholder for that part. */
export function concatenate(scope: Scope, node: Node, parts: PhpValue[]): PhpValue {
  const isKnown = !parts.some((part) => part instanceof Unknown);
  const texts = parts.map(isKnown ? toText : draftText);
  for (const text of texts) scope.spend(text.length);
  return isKnown ? texts.join('') : new Unknown(node, texts.join(''));
}

/** `decisive` is the value of an operand that settles the result, whatever the other is. */
function readLogic(scope: Scope, node: Node<'bin'>, decisive: boolean): PhpValue {
  const left = truthOf(evaluate(scope, node.left));
  if (left === decisive) return decisive;
  if (left === undefined && node.right.kind === 'assign')
    report(scope, { node: node.left }, 'What follows it is read.');
  const right = truthOf(evaluate(scope, node.right));
  if (right === decisive) return decisive;
  return left === undefined || right === undefined ? new Unknown(node) : !decisive;
}

/** Reads `??`, and the value that `??=` sets. */
export function coalesce(scope: Scope, node: Node<'bin' | 'assign'>): PhpValue {
  const left = peek(scope, node.left) ?? null;
  if (left === null) return evaluate(scope, node.right);
  if (!(left instanceof Unknown)) return left;
  return assume(scope, node, left.guess ?? evaluate(scope, node.right), 'The array after ?? is taken.');
}
