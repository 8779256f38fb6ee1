import type { Node } from './Node';
import { PhpArray, share, type PhpValue } from './PhpValue';
import { ENTRY_COST, needsRunning, spend, toText, type Scope } from './Scope';

const arithmetic = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
]);

/** Joins text, unites arrays, or works out a sum such as `60 * 60`. */
export function operate(scope: Scope, node: Node, operator: string, left: PhpValue, right: PhpValue): PhpValue {
  if (operator === '.') return toText(scope, node, left) + toText(scope, node, right);
  if (operator === '+' && left instanceof PhpArray && right instanceof PhpArray) {
    spend(scope, node, (left.entries.size + right.entries.size) * ENTRY_COST);
    const union = left.copy();
    for (const [key, value] of right.entries) if (!union.entries.has(key)) union.set(key, share(value));
    return union;
  }
  const result = typeof left === 'number' && typeof right === 'number' && arithmetic.get(operator)?.(left, right);
  if (typeof result !== 'number' || !Number.isFinite(result)) throw needsRunning(scope, node);
  // JSON has no -0.
  return result || 0;
}
