import { knownConstants } from '../library/knownConstants';
import { isVariable, memberName, type Node } from '../syntax/Node';
import { PhpArray, share, Unreadable, type PhpValue } from '../values/PhpValue';
import { lineage, ownClass, resolveClass, shortName } from './declarations';
import { evaluate } from './evaluate';
import { errorIn } from './report';
import type { Scope } from './Scope';

/** The value of `X::class`, of a constant that the text declares, or of a well-known one. */
export function readConstant(scope: Scope, node: Node<'name' | 'magic' | 'staticlookup'>): PhpValue {
  if (node.kind === 'magic') {
    if (node.value.toUpperCase() === '__CLASS__') return ownClass(scope);
    throw new Unreadable();
  }
  if (node.kind === 'name') return find(scope, node, shortName(node.name));
  const name = memberName(node);
  if (name === undefined) throw new Unreadable();

  const className = isVariable(node.what, 'this') ? ownClass(scope) : resolveClass(scope, node.what);
  if (name === 'class') return className;
  // A method may be pasted below its constants, which then stand outside any class.
  if (className === 'static') return find(scope, node, name);
  const declared = lineage(scope, scope.classes.get(className)).map((owner) => `${owner.name}::${name}`);
  return find(scope, node, declared.find((full) => scope.constants.has(full)) ?? `${shortName(className)}::${name}`);
}

function find(scope: Scope, node: Node, name: string): PhpValue {
  if (/^(?:true|false|null)$/i.test(name)) return JSON.parse(name.toLowerCase()) as PhpValue;
  const declared = scope.constants.get(name);
  if (!declared) {
    const known = knownConstants.get(name);
    if (known === undefined) throw new Unreadable('The constant %s is not known. Write out its value.');
    return known;
  }
  if (declared.value === undefined) {
    if (declared.started) throw errorIn(scope, node, 'The constant %s is defined by itself.');
    declared.started = true;
    scope.frames.push({ variables: new PhpArray(), owner: declared.owner, doubts: scope.doubts });
    declared.value = share(evaluate(scope, declared.node));
    scope.frames.pop();
  }
  return declared.value;
}
