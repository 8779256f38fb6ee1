import type { Node } from '../syntax/Node';
import { ENTRY_COST } from '../values/Budget';
import { truthOf } from '../values/convert';
import { keyValue, PhpArray, share, Unknown, Unreadable } from '../values/PhpValue';
import { isPlace, store, unset } from './assign';
import { leave, perhaps } from './branches';
import { evaluate } from './evaluate';
import { execute, type Exit } from './execute';
import { report } from './report';
import type { Scope } from './Scope';
import { openArray, openTarget, targetOf } from './Target';

const ONCE = 'The loop is read once, for an example.';

export function readForeach(scope: Scope, node: Node<'foreach'>): Exit | undefined {
  const source = evaluate(scope, node.source);
  if (source instanceof Unknown || (source instanceof PhpArray && source.partial && source.size === 0)) {
    report(scope, { node: node.source }, ONCE);
    if (node.key) store(scope, node.key, new Unknown(node.key));
    if (node.value.kind === 'variable' && node.value.byref) unset(scope, node.value);
    store(scope, node.value, new Unknown(node.value));
    return leave(perhaps(scope, node.source, () => execute(scope, node.body)));
  }
  if (!(source instanceof PhpArray)) throw new Unreadable('This loop is not over an array.');

  scope.spend(source.size * ENTRY_COST);
  const isByReference = node.value.kind === 'variable' && node.value.byref && isPlace(node.source);
  const entries = source.entries();
  for (const [, value] of entries) share(value);
  for (const [key, value] of entries) {
    if (!isByReference) store(scope, node.value, value);
    else if (!bindItem(scope, node, key)) continue;
    if (node.key) store(scope, node.key, keyValue(key));
    const exit = execute(scope, node.body);
    if (endsLoop(exit)) return leave(exit);
  }
  const after = isByReference && evaluate(scope, node.source);
  if (after instanceof PhpArray && after.size > entries.length) {
    report(
      scope,
      { node: node.source, cause: 'The loop adds to the array that it is over.' },
      'It ends at the old items.',
    );
  }
  return undefined;
}

/** Makes the loop's variable stand for an item. It gives false if the loop has removed that item by now. */
function bindItem(scope: Scope, node: Node<'foreach'>, key: string): boolean {
  const array = openArray(scope, ...openTarget(scope, targetOf(scope, node.source)));
  if (!array.has(key)) return false;
  const [variables, name] = openTarget(scope, targetOf(scope, node.value));
  variables.bind(name, array.reference(key));
  return true;
}

/** Reads `for`, `while` and `do`. */
export function readLoop(scope: Scope, node: Node<'for' | 'while' | 'do'>): Exit | undefined {
  const { init, test, increment } = node.kind === 'for' ? node : { init: [], test: [node.test], increment: [] };
  const last = test.at(-1);
  const isEndless = !last || last.kind === 'boolean' || last.kind === 'number';
  for (const expression of init) evaluate(scope, expression);

  for (let round = 0; ; round++) {
    scope.step();
    const isTested = last && (node.kind !== 'do' || round > 0);
    const goesOn = isTested ? truthOf(test.map((expression) => evaluate(scope, expression)).at(-1)!) : true;
    if (goesOn === false) return undefined;
    if (goesOn === undefined) {
      report(scope, { node: last! }, round === 0 ? ONCE : 'The loop ends here.');
      return round === 0 ? leave(perhaps(scope, last!, () => execute(scope, node.body))) : undefined;
    }
    const { doubts } = scope;
    const exit = execute(scope, node.body);
    if (endsLoop(exit)) return leave(exit);
    // Its `break` may have been in a branch that was skipped.
    if (isEndless && doubts < scope.doubts) {
      return void report(scope, { node: last ?? node, cause: 'It is not known when this loop ends.' }, 'It ends here.');
    }
    for (const expression of increment) evaluate(scope, expression);
  }
}

function endsLoop(exit: Exit | undefined): boolean {
  return exit !== undefined && (exit.kind !== 'continue' || exit.levels > 1);
}
