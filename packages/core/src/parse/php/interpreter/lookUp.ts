import { ascii } from '../library/stringFunctions';
import { isVariable, memberName, variableName, type Node } from '../syntax/Node';
import { isScalar, toBoolean, toKey } from '../values/convert';
import { PhpArray, Unknown, Unreadable, type PhpValue } from '../values/PhpValue';
import { lineage } from './declarations';
import { attempt, evaluate } from './evaluate';
import { assume, refuseIfStrict } from './report';
import type { Scope } from './Scope';

const NO_VALUE = '%s has no value in this text. Set it above, or write out its value.';

/** The value of a variable, of a key of one, or of a property of `$this`. */
export function lookUp(scope: Scope, node: Node): PhpValue {
  const value = find(scope, node, evaluate);
  if (value !== undefined) return value;
  refuseIfStrict(scope, node, NO_VALUE);
  return new Unknown(node, undefined, '%s has no value in this text.');
}

/** A value as `isset()` and `??` see it: nothing, where it is surely not set. */
export function peek(scope: Scope, node: Node): PhpValue | undefined {
  if (node.kind !== 'variable' && node.kind !== 'offsetlookup') return evaluate(scope, node);
  scope.step();
  const value = attempt(scope, node, () => find(scope, node, peek));
  // Statements that are pasted alone may rely on variables that were set above them.
  return value === undefined && node.kind === 'variable' && !scope.frame.routine ? new Unknown(node) : value;
}

export function isSet(scope: Scope, node: Node<'isset'>): PhpValue {
  const values = node.variables.map((variable) => peek(scope, variable) ?? null);
  if (values.includes(null)) return false;
  return values.some((value) => value instanceof Unknown) ? new Unknown(node) : true;
}

export function isEmpty(scope: Scope, node: Node<'empty'>): PhpValue {
  return !toBoolean(peek(scope, node.expression) ?? null);
}

/** The name of the property in `$this->name`. */
export function ownProperty(node: Node): string | undefined {
  return node.kind === 'propertylookup' && isVariable(node.what, 'this') ? memberName(node) : undefined;
}

/** The key between the brackets. In "$row[name]", it has no quotes. */
export function readOffset(scope: Scope, offset: Node): PhpValue {
  const key = offset.kind === 'identifier' ? offset.name : evaluate(scope, offset);
  if (typeof key === 'string') scope.spend(key.length);
  return key;
}

function find(scope: Scope, node: Node, readOuter: typeof peek): PhpValue | undefined {
  const value = node.kind === 'offsetlookup' ? findKey(scope, node, readOuter) : findName(scope, node);
  // What is reported is the place where an unknown value is used.
  return value instanceof Unknown ? new Unknown(node, value.guess) : value;
}

function findName(scope: Scope, node: Node): PhpValue | undefined {
  const name = variableName(node);
  if (name === 'this' && !scope.isStrict) return new Unknown(node);
  if (name !== undefined) {
    scope.used.add(name);
    return scope.frame.variables.get(name);
  }
  const property = ownProperty(node);
  if (property === undefined) throw new Unreadable();
  if (scope.properties.has(property)) return scope.properties.get(property);

  // The constructor or a parent may have changed what the property is declared with.
  const declared = lineage(scope, scope.subject)
    .find(({ defaults }) => defaults.has(property))
    ?.defaults.get(property);
  const value = declared && evaluate(scope, declared);
  if (value === undefined || value === null) return new Unknown(node);
  return assume(scope, node, value, 'The value that it is declared with is taken.');
}

function findKey(scope: Scope, node: Node<'offsetlookup'>, readOuter: typeof peek): PhpValue | undefined {
  const outer = readOuter(scope, node.what);
  if (!node.offset) throw new Unreadable();
  const key = readOffset(scope, node.offset);
  if (outer instanceof Unknown || key instanceof Unknown) return new Unknown(node);
  if (outer instanceof PhpArray) {
    const value = outer.get(toKey(key));
    return value === undefined && outer.partial ? new Unknown(node) : value;
  }
  refuseIfStrict(scope, node);
  if (typeof outer === 'string' && typeof key === 'bigint') {
    scope.spend(outer.length);
    return ascii(outer).at(Number(key));
  }
  if (outer === undefined || (isScalar(outer) && typeof outer !== 'string')) return undefined;
  if (typeof outer === 'string' && typeof key === 'string' && !/\d/.test(key)) return undefined;
  throw new Unreadable();
}
