import { variableName, type Node } from '../syntax/Node';
import { toKey, toText } from '../values/convert';
import { operate, unite } from '../values/operate';
import { PhpArray, share, Unknown, Unreadable, type PhpValue } from '../values/PhpValue';
import { evaluate } from './evaluate';
import { lookUp } from './lookUp';
import { coalesce, combine } from './operators';
import { assume, report } from './report';
import type { Scope } from './Scope';
import { openArray, openTarget, targetOf } from './Target';

/** Reads `=`, or an operator such as `+=`, on a variable or on a key at any depth of one. */
export function assign(scope: Scope, node: Node<'assign'>): PhpValue {
  if (node.left.kind === 'list') return store(scope, node.left, evaluate(scope, node.right));
  if (node.operator === '??=') return store(scope, node.left, coalesce(scope, node));

  const target = hasPlainKeys(node.left) ? undefined : targetOf(scope, node.left);
  let value = share(evaluate(scope, node.right));
  const [parent, key] = openTarget(scope, target ?? targetOf(scope, node.left));
  const old = key === undefined ? undefined : parent.get(key);
  const operator = node.operator.slice(0, -1);

  if (operator === '+' && value instanceof PhpArray && (old === undefined || old instanceof PhpArray)) {
    return unite(scope, openArray(scope, parent, key), value);
  }
  if (operator === '.' && typeof old === 'string' && !(value instanceof Unknown)) {
    // Appending does not copy what is there, so it is not counted again.
    scope.spend(toText(value).length);
    value = old + toText(value);
  } else if (operator) {
    const before = old ?? (parent.partial && old === undefined ? new Unknown(node.left) : null);
    // Should the operator fail, the old value must not stay.
    if (key !== undefined) parent.set(key, new Unknown(node));
    value = combine(scope, node, operator, before, value);
  } else if (value instanceof Unknown && old instanceof PhpArray && isPassedOn(node)) {
    value = assume(scope, node.right, old, 'What it adds to the array is left out.');
  }
  parent.set(key, value);
  return value;
}

/** PHP works out a key before the value, but reads one that is a plain variable after it. */
function hasPlainKeys(node: Node): boolean {
  if (node.kind !== 'offsetlookup') return true;
  return (!node.offset || /^(?:variable|string|number)$/.test(node.offset.kind)) && hasPlainKeys(node.what);
}

/** Whether an assignment is like `$form = $this->addFields($form)`, whose result still holds what was given. */
function isPassedOn({ left, right }: Node<'assign'>): boolean {
  const name = variableName(left);
  return name !== undefined && right.kind === 'call' && right.arguments.some((given) => variableName(given) === name);
}

/** Puts a value in a variable or a key, or takes it apart as `[$a, $b] = …` does. */
export function store(scope: Scope, node: Node, value: PhpValue): PhpValue {
  share(value);
  if (node.kind !== 'list' && node.kind !== 'array') {
    const [parent, key] = openTarget(scope, targetOf(scope, node));
    parent.set(key, value);
    return value;
  }
  node.items.forEach((item, index) => {
    if (item.kind !== 'entry') return;
    if (item.byRef) throw new Unreadable();
    const key = item.key ? toKey(evaluate(scope, item.key)) : String(index);
    const part = value instanceof PhpArray ? value.get(key) : undefined;
    store(scope, item.value, part === undefined ? new Unknown(item.value) : part);
  });
  return value;
}

/** Reads `$a = &$b`. */
export function assignReference(scope: Scope, node: Node<'assignref'>): PhpValue {
  if (!isPlace(node.right)) return store(scope, node.left, evaluate(scope, node.right));
  const reference = referenceTo(scope, node.right);
  const [parent, key] = openTarget(scope, targetOf(scope, node.left));
  parent.bind(key, reference);
  return reference.value;
}

/** Whether an expression is a variable, a property of `$this`, or a key of either. */
export function isPlace(node: Node): boolean {
  if (node.kind === 'offsetlookup') return isPlace(node.what);
  return variableName(node.kind === 'propertylookup' ? node.what : node) === 'this'
    ? node.kind === 'propertylookup' && node.offset.kind === 'identifier'
    : variableName(node) !== undefined;
}

export function referenceTo(scope: Scope, node: Node) {
  const [parent, key] = openTarget(scope, targetOf(scope, node));
  if (key !== undefined && parent.partial && !parent.has(key)) {
    parent.own(key, Object.assign(new PhpArray(), { partial: true }));
  }
  return parent.reference(key);
}

/** Reads `++` and `--`. */
export function increment(scope: Scope, node: Node<'pre' | 'post'>): PhpValue {
  const old = lookUp(scope, node.what);
  const isNumber = typeof old === 'bigint' || typeof old === 'number';
  const value = store(scope, node.what, isNumber ? operate(scope, node.type, old, 1n) : new Unknown(node));
  return node.kind === 'pre' ? value : old;
}

export function unset(scope: Scope, node: Node): void {
  const target = targetOf(scope, node);
  const unknown = target.keys.find((key) => key instanceof Unknown);
  if (unknown) return report(scope, unknown, 'Nothing is removed.');
  let found: PhpValue | undefined = target.root;
  for (const key of target.keys)
    found = found instanceof PhpArray && typeof key === 'string' ? found.get(key) : undefined;
  if (found === undefined) return;
  const [parent, key] = openTarget(scope, target);
  parent.delete(key!);
}
