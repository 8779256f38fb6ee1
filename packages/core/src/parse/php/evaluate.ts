import { assign } from './assign';
import { isVariable, type Node } from './Node';
import { operate } from './operate';
import { isIndex, PhpArray, share, type PhpValue } from './PhpValue';
import { readCall } from './readCall';
import { readConstant } from './readConstant';
import { readString } from './readString';
import { ENTRY_COST, errorIn, needsRunning, spend, toKey, toText, type Scope } from './Scope';

/** The value of an expression that is made of literals. */
export function evaluate(scope: Scope, node: Node): PhpValue {
  switch (node.kind) {
    case 'array':
      return readArray(scope, node);
    case 'string':
    case 'encapsed':
    case 'nowdoc':
      return readString(scope, node);
    case 'number':
      return readNumber(scope, node);
    case 'boolean':
      return node.value;
    case 'nullkeyword':
      return null;
    case 'variable':
    case 'offsetlookup':
      return share(lookUp(scope, node));
    case 'name':
    case 'magic':
    case 'staticlookup':
      return readConstant(scope, node);
    case 'call':
    case 'new':
      return readCall(scope, node);
    case 'assign':
      return assign(scope, node);
    case 'bin':
      return operate(scope, node, node.type, evaluate(scope, node.left), evaluate(scope, node.right));
    case 'unary':
      return operate(scope, node, node.type, 0, evaluate(scope, node.what));
    case 'cast':
      if (node.type === 'string') return toText(scope, node, evaluate(scope, node.expr));
  }
  throw needsRunning(scope, node);
}

function readArray(scope: Scope, node: Node<'array'>): PhpValue {
  const [first, second] = node.items.map((item) => (item.kind === 'entry' && !item.key ? item.value : undefined));
  if (node.items.length === 2 && second && isVariable(first, 'this')) {
    // Drupal's own spelling for a method of the form.
    return `::${toText(scope, second, evaluate(scope, second))}`;
  }
  const array = new PhpArray();
  for (const item of node.items) {
    if (item.kind !== 'entry') throw errorIn(scope, item, 'Invalid PHP. There is a comma too many.');
    if (item.byRef) throw needsRunning(scope, item);
    const key = item.key ? toKey(scope, item.key, evaluate(scope, item.key)) : undefined;
    const value = evaluate(scope, item.value);
    if (item.unpack) spread(scope, item, value, array);
    else if (item.key && key !== undefined && array.entries.has(key)) {
      throw errorIn(scope, item.key, 'Duplicate key %s. Remove or rename one of the two.');
    } else array.set(key, value);
  }
  return array;
}

function spread(scope: Scope, node: Node, value: PhpValue, target: PhpArray): void {
  if (!(value instanceof PhpArray)) throw errorIn(scope, node, '"%s" spreads a value that is not an array.');
  spend(scope, node, value.entries.size * ENTRY_COST);
  for (const [key, item] of value.entries) target.set(isIndex(key) ? undefined : key, share(item));
}

function readNumber(scope: Scope, node: Node<'number'>): PhpValue {
  const digits = node.value.replaceAll('_', '');
  const number = Number(digits.replace(/^0(?=\d+$)/, '0o'));
  if (!Number.isFinite(number)) throw errorIn(scope, node, 'Invalid PHP. %s is not a valid number.');
  // PHP's integers have 64 bits. One that JavaScript would round stays text.
  return /^\d+$/.test(digits) && !Number.isSafeInteger(number) ? digits : number;
}

function lookUp(scope: Scope, node: Node<'variable' | 'offsetlookup'>): PhpValue {
  let value: PhpValue | undefined;
  if (node.kind === 'variable') {
    if (typeof node.name !== 'string') throw needsRunning(scope, node);
    scope.used.add(node.name);
    value = scope.variables.entries.get(node.name);
  } else {
    const { what, offset } = node;
    const array = evaluate(scope, what);
    if (!offset || !(array instanceof PhpArray)) throw needsRunning(scope, node);
    // In "$row[name]", the key has no quotes.
    value = array.entries.get(
      offset.kind === 'identifier' ? offset.name : toKey(scope, offset, evaluate(scope, offset)),
    );
  }
  if (value === undefined)
    throw errorIn(scope, node, '%s has no value in this text. Set it above, or write out its value.');
  return value;
}
