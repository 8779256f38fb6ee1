import { evaluate } from './evaluate';
import { knownCalls } from './knownCalls';
import { isVariable, type Node } from './Node';
import { PhpArray, type PhpValue } from './PhpValue';
import { ownClass, resolveClass, shortName } from './resolveName';
import { ENTRY_COST, needsRunning, spend, type Scope } from './Scope';

/** The value of one of the few calls that only wrap their arguments. */
export function readCall(scope: Scope, node: Node<'call' | 'new'>): PhpValue {
  const { what } = node;
  const [first] = node.arguments;
  const name = node.kind === 'new' ? `new ${shortName(resolveClass(scope, what))}` : calleeName(scope, what);

  if (first?.kind === 'variadicplaceholder' && name) {
    return what.kind === 'staticlookup' ? name.replace(/^[^:]*/, () => resolveClass(scope, what.what)) : name;
  }
  if (name === 'get_called_class' || (name === 'get_class' && isVariable(first, 'this'))) return ownClass(scope);
  if (what.kind === 'staticlookup' && what.what.kind === 'parentreference' && first) {
    if (name && /::(?:build\w*Form|form|blockForm|settingsForm)$/.test(name)) return parentForm(scope, name, first);
  }
  if (!name && what.kind === 'propertylookup' && what.offset.kind === 'identifier' && !first) {
    const isConversion = /^(?:(?:__)?toString|render|toRenderable)$/.test(what.offset.name);
    const object = isConversion ? evaluate(scope, what.what) : undefined;
    const wantsArray = what.offset.name === 'toRenderable';
    if (object !== undefined && wantsArray === object instanceof PhpArray) return object;
  }

  const known = knownCalls.get(name ?? '');
  if (!known || !first) throw needsRunning(scope, node);
  return known(scope, node, ...node.arguments.map((argument) => evaluate(scope, argument)));
}

/** `t`, `Markup::create`, or `::t` for a method of `$this`. */
function calleeName(scope: Scope, callee: Node): string | undefined {
  if (callee.kind === 'name') return shortName(callee.name);
  if (callee.kind !== 'staticlookup' && callee.kind !== 'propertylookup') return undefined;
  if (callee.offset.kind !== 'identifier') return undefined;
  if (isVariable(callee.what, 'this')) return `::${callee.offset.name}`;
  if (callee.kind === 'propertylookup') return undefined;
  return `${shortName(resolveClass(scope, callee.what))}::${callee.offset.name}`;
}

/** The parent class is not in the text, so the form passes through it. That of a settings form adds its button. */
function parentForm(scope: Scope, name: string, argument: Node): PhpValue {
  const isUnset = isVariable(argument, 'form') && !scope.variables.entries.has('form');
  const given = isUnset ? new PhpArray() : evaluate(scope, argument);
  if (name !== 'ConfigFormBase::buildForm' || !(given instanceof PhpArray)) return given;

  const form = copyOf(scope, argument, given);
  const actions = copyOf(scope, argument, form.entries.get('actions'));
  actions.set('#type', 'actions');
  actions.set('submit', PhpArray.of({ '#type': 'submit', '#value': 'Save configuration', '#button_type': 'primary' }));
  form.set('actions', actions);
  return form;
}

function copyOf(scope: Scope, node: Node, value: PhpValue | undefined): PhpArray {
  if (!(value instanceof PhpArray)) return new PhpArray();
  spend(scope, node, value.entries.size * ENTRY_COST);
  return value.copy();
}
