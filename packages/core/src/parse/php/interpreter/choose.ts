import type { Node } from '../syntax/Node';
import { isIdentical } from '../values/compare';
import { truthOf } from '../values/convert';
import { PhpArray, Unknown, Unreadable, type PhpValue } from '../values/PhpValue';
import { attempt, evaluate } from './evaluate';
import { assume } from './report';
import type { Scope } from './Scope';

/** Reads `a ? b : c` and `a ?: c`. */
export function readChoice(scope: Scope, node: Node<'retif'>): PhpValue {
  const test = evaluate(scope, node.test);
  const truth = truthOf(test);
  if (truth === false) return evaluate(scope, node.falseExpr);
  const first = node.trueExpr ? evaluate(scope, node.trueExpr) : test;
  if (truth) return first;
  return assume(
    scope,
    node,
    isTelling(first) ? first : evaluate(scope, node.falseExpr),
    'One of its results is taken.',
  );
}

export function readMatch(scope: Scope, node: Node<'match'>): PhpValue {
  const subject = evaluate(scope, node.cond);
  for (const { conds, body } of node.arms) {
    for (const condition of conds ?? []) {
      const isMatch = attempt(scope, node, () => isIdentical(scope, subject, evaluate(scope, condition)));
      if (isMatch instanceof Unknown) return assume(scope, node, evaluate(scope, body), 'Its first arm is taken.');
      if (isMatch) return evaluate(scope, body);
    }
  }
  const fallback = node.arms.find(({ conds }) => !conds);
  if (!fallback) throw new Unreadable('No arm of this match fits.');
  return evaluate(scope, fallback.body);
}

/** Whether a value gives anything to show. */
function isTelling(value: PhpValue): boolean {
  if (value instanceof Unknown) return value.guess !== undefined;
  return value instanceof PhpArray ? value.size > 0 : value !== null;
}
