import { evaluate } from './evaluate';
import type { Node } from './Node';
import { operate } from './operate';
import { PhpArray, share, type PhpValue } from './PhpValue';
import { ENTRY_COST, errorIn, needsRunning, spend, toKey, toText, type Scope } from './Scope';

/** Reads `=`, `+=` or `.=` on a variable, or on a key at any depth of one. */
export function assign(scope: Scope, node: Node<'assign'>): PhpValue {
  if (!['=', '+=', '.='].includes(node.operator)) throw needsRunning(scope, node);
  const keys = pathOf(scope, node.left);
  let value = share(evaluate(scope, node.right));
  const key = keys.pop();
  const parent = openForWriting(scope, node.left, keys);
  const old = key === undefined ? undefined : parent.entries.get(key);

  if (node.operator === '+=') value = operate(scope, node, '+', old ?? (value instanceof PhpArray ? value : 0), value);
  if (node.operator === '.=') {
    // Appending does not copy what is there, so it is not counted again.
    value = (typeof old === 'string' ? old : toText(scope, node, old)) + toText(scope, node, value);
  }
  parent.set(key, value);
  return share(value);
}

export function unset(scope: Scope, target: Node): void {
  const keys = pathOf(scope, target);
  let found: PhpValue | undefined = scope.variables;
  for (const key of keys) found = found instanceof PhpArray ? found.entries.get(key ?? '') : undefined;
  const key = keys.pop();
  if (found !== undefined && key !== undefined) openForWriting(scope, target, keys).entries.delete(key);
}

/** The variable's name, then each key. `[]` has none. */
function pathOf(scope: Scope, node: Node): (string | undefined)[] {
  if (node.kind === 'variable' && typeof node.name === 'string') return [node.name];
  if (node.kind !== 'offsetlookup') throw needsRunning(scope, node);
  const path = pathOf(scope, node.what);
  path.push(node.offset ? toKey(scope, node.offset, evaluate(scope, node.offset)) : undefined);
  return path;
}

/** The array at a path. Each one on the way is made if it is missing, and copied if it is shared. */
function openForWriting(scope: Scope, node: Node, keys: (string | undefined)[]): PhpArray {
  let parent = scope.variables;
  for (const key of keys) {
    const found = (key === undefined ? null : parent.entries.get(key)) ?? new PhpArray();
    if (!(found instanceof PhpArray)) throw errorIn(scope, node, '"%s" sets a key on a value that is not an array.');
    if (found.shared) spend(scope, node, found.entries.size * ENTRY_COST);
    const child = found.shared ? found.copy() : found;
    parent.set(key, child);
    parent = child;
  }
  return parent;
}
