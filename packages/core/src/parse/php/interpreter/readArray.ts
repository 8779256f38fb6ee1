import { isVariable, type Node } from '../syntax/Node';
import { ENTRY_COST } from '../values/Budget';
import { toKey, toText } from '../values/convert';
import { PhpArray, renumbered, Unknown, Unreadable, type PhpValue } from '../values/PhpValue';
import { referenceTo } from './assign';
import { evaluate } from './evaluate';
import { readOffset } from './lookUp';
import { errorIn, refuseIfStrict, report } from './report';
import type { Scope } from './Scope';
import { settleKey } from './Target';

export function readArray(scope: Scope, node: Node<'array'>): PhpValue {
  const [first, second] = node.items
    .slice(0, 2)
    .map((item) => (item.kind === 'entry' && !item.key ? item.value : undefined));
  // Drupal's own spelling for a method of the form.
  if (node.items.length === 2 && second && isVariable(first, 'this')) return `::${toText(evaluate(scope, second))}`;

  const array = new PhpArray();
  for (const item of node.items) {
    if (item.kind !== 'entry') throw errorIn(scope, item, 'Invalid PHP. There is a comma too many.');
    const key = item.key ? toKey(settleKey(scope, array, readOffset(scope, item.key))) : undefined;
    if (item.key && array.has(key!))
      refuseIfStrict(scope, item.key, 'Duplicate key %s. Remove or rename one of the two.');

    if (item.byRef) {
      refuseIfStrict(scope, item);
      array.bind(key, referenceTo(scope, item.value));
    } else if (item.unpack) spread(scope, evaluate(scope, item.value), array);
    else array.set(key, evaluate(scope, item.value));
  }
  return array;
}

function spread(scope: Scope, value: PhpValue, target: PhpArray): void {
  if (value instanceof Unknown) {
    target.partial = true;
    return report(scope, value, 'Its entries are left out.');
  }
  if (!(value instanceof PhpArray)) throw new Unreadable('"%s" spreads a value that is not an array.');
  scope.spend(value.size * ENTRY_COST);
  for (const entry of value.entries()) target.set(...renumbered(entry));
  target.partial ||= value.partial;
}
