import { own } from '../../../array/php';
import { arrayChanges } from '../library/arrayChanges';
import { helpers, wrappers } from '../library/drupalCalls';
import { callPhpFunction, weightOf } from '../library/phpFunctions';
import { isVariable, memberName, variableName, type Node } from '../syntax/Node';
import { toArray } from '../values/convert';
import { PhpArray, Unknown, Unreadable, type PhpValue } from '../values/PhpValue';
import { isPlace, store } from './assign';
import { calleeOf, createHost } from './createHost';
import { findMethod, ownClass, resolveClass, shortName } from './declarations';
import { attempt, evaluate } from './evaluate';
import { invoke, readArguments, type Callee } from './invoke';
import { buildsForm, parentForm } from './parentForm';
import { refuseIfStrict, report } from './report';
import type { Scope } from './Scope';

/** The value of a call: of a function that the text holds, or of one that is known here. */
export function readCall(scope: Scope, node: Node<'call' | 'new'>): PhpValue {
  const { what } = node;
  const [first] = node.arguments;
  const name = node.kind === 'new' ? `new ${shortName(resolveClass(scope, what))}` : calleeName(scope, what);

  if (first?.kind === 'variadicplaceholder' && name) {
    return what.kind === 'staticlookup' ? name.replace(/^[^:]*/, () => resolveClass(scope, what.what)) : name;
  }
  if (name === 'get_called_class' || (name === 'get_class' && isVariable(first, 'this'))) return ownClass(scope);

  const callee = scope.isStrict || node.kind === 'new' ? undefined : findCallee(scope, what);
  if (callee) return invoke(scope, callee, readArguments(scope, node.arguments, callee.routine.arguments));
  if (what.kind === 'staticlookup' && what.what.kind === 'parentreference' && first && buildsForm(memberName(what))) {
    const isUnset = isVariable(first, 'form') && !scope.frame.variables.has('form');
    return parentForm(scope, node, memberName(what)!, isUnset ? new PhpArray() : evaluate(scope, first));
  }
  return name === undefined ? callMethod(scope, node) : callKnown(scope, node, name);
}

/** `t`, `Markup::create`, or `::t` for a method of `$this`. */
function calleeName(scope: Scope, callee: Node): string | undefined {
  if (callee.kind === 'name') return shortName(callee.name);
  const member = memberName(callee);
  if (member === undefined || !('what' in callee)) return undefined;
  if (isVariable(callee.what, 'this')) return `::${member}`;
  return callee.kind === 'staticlookup' ? `${shortName(resolveClass(scope, callee.what))}::${member}` : undefined;
}

function findCallee(scope: Scope, what: Node): Callee | undefined {
  if (what.kind === 'name') return findMethod(scope, undefined, shortName(what.name));
  const member = memberName(what);
  if (member === undefined || !('what' in what)) return calleeOf(scope, evaluate(scope, what));
  if (isVariable(what.what, 'this')) return findMethod(scope, scope.subject, member);
  if (what.kind !== 'staticlookup') return undefined;
  const className = resolveClass(scope, what.what);
  const owner = scope.classes.get(className);
  return owner || className === 'static' ? findMethod(scope, owner, member) : undefined;
}

function callKnown(scope: Scope, node: Node<'call' | 'new'>, name: string): PhpValue {
  const wrapper = own(wrappers, name);
  if (!wrapper) refuseIfStrict(scope, node);
  const host = createHost(scope, node);
  const args = readArguments(scope, node.arguments) as PhpValue[];
  const known = wrapper ?? own(helpers, name);
  if (known) return known(host, ...args);

  const change = own(arrayChanges, name.toLowerCase());
  const [target] = node.arguments;
  if (change && target && isPlace(target)) {
    const array = toArray(args[0]);
    scope.spend(weightOf(array));
    const [changed, result] = change(host, array, ...args.slice(1));
    store(scope, target, changed);
    return result;
  }
  const result = attempt(scope, node, () => callPhpFunction(host, name.toLowerCase(), args));
  if (result instanceof Unknown && result.node === node) forgetOutputs(scope, node);
  return result;
}

/** A method of an object other than `$this`. Only those that turn a wrapper into its value are known. */
function callMethod(scope: Scope, node: Node<'call' | 'new'>): PhpValue {
  const { what } = node;
  const method = memberName(what) ?? '';
  const isConversion = /^(?:(?:__)?toString|render|toRenderable)$/.test(method) && node.arguments.length === 0;
  if (!isConversion) refuseIfStrict(scope, node);
  const object = 'what' in what ? evaluate(scope, what.what) : null;
  if (isConversion && object instanceof Unknown) return new Unknown(node, object.guess, object.cause);
  if (isConversion && (method === 'toRenderable') === object instanceof PhpArray) return object;
  if (isConversion && object instanceof PhpArray && object.get('#type') === 'link') {
    report(scope, { node, cause: 'Only the site can print a link.' }, 'Its text stands in.');
    return object.get('#title') ?? null;
  }
  forgetOutputs(scope, node);
  throw new Unreadable();
}

/** An unknown function may fill a variable that it is given, as `preg_match()` does. */
function forgetOutputs(scope: Scope, node: Node<'call' | 'new'>): void {
  const { variables } = scope.frame;
  for (const argument of node.arguments) {
    const name = variableName(argument);
    if (name !== undefined && !variables.has(name)) variables.set(name, new Unknown(argument));
  }
}
