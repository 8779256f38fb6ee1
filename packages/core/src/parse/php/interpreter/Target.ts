import { variableName, type Node } from '../syntax/Node';
import { toKey } from '../values/convert';
import { draftText } from '../values/draftText';
import { copy } from '../values/operate';
import { PhpArray, Unknown, Unreadable, type PhpValue } from '../values/PhpValue';
import { ownProperty, readOffset } from './lookUp';
import { refuseIfStrict, report } from './report';
import type { Scope } from './Scope';

/** A place that can be written to: a variable or a property of `$this`, and then each key. `[]` has none. */
export interface Target {
  root: PhpArray;
  keys: (string | Unknown | undefined)[];
}

export function targetOf(scope: Scope, node: Node): Target {
  const name = variableName(node);
  if (name !== undefined && name !== 'this') return { root: scope.frame.variables, keys: [name] };
  if (node.kind === 'offsetlookup') {
    const { root, keys } = targetOf(scope, node.what);
    const key = node.offset ? readOffset(scope, node.offset) : undefined;
    keys.push(key === undefined || key instanceof Unknown ? key : toKey(key));
    return { root, keys };
  }
  refuseIfStrict(scope, node);
  const property = ownProperty(node);
  if (property === undefined) throw new Unreadable();
  if (!scope.properties.has(property)) scope.properties.set(property, new Unknown(node));
  return { root: scope.properties, keys: [property] };
}

/** The array that holds a target, and its key there. Each one on the way is made if missing, and copied if shared. */
export function openTarget(scope: Scope, { root, keys }: Target): [PhpArray, string | undefined] {
  let parent = root;
  scope.step(keys.length);
  for (const key of keys.slice(0, -1)) parent = openArray(scope, parent, settleKey(scope, parent, key));
  return [parent, settleKey(scope, parent, keys.at(-1))];
}

/** The array at a key, ready to be changed in place. */
export function openArray(scope: Scope, parent: PhpArray, key: string | undefined): PhpArray {
  const found = (key === undefined ? null : parent.get(key)) ?? null;
  let child = new PhpArray();
  if (found instanceof PhpArray) child = found.shared ? copy(scope, found) : found;
  else if (found instanceof Unknown) {
    report(scope, found, 'It is taken for an empty array.');
    child.partial = true;
  } else if (found === null) child.partial = parent.partial && key !== undefined;
  else throw new Unreadable('"%s" sets a key on a value that is not an array.');
  parent.own(key, child);
  return child;
}

/** An unknown key is replaced by a name, so that the element under it can still be shown. */
export function settleKey<Key extends PhpValue | undefined>(scope: Scope, array: PhpArray, key: Key) {
  if (!(key instanceof Unknown)) return key as Exclude<Key, Unknown>;
  const draft = draftText(key);
  scope.spend(draft.length);
  const name = draft.replace(/[[\]]/g, '');
  report(scope, key, `The key "${name.slice(0, 60)}" stands in.`);
  array.partial = true;
  return name;
}
