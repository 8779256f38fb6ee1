import type { Node } from '../syntax/Node';
import { cast, finite } from '../values/convert';
import { draftText } from '../values/draftText';
import { fitsInteger, Unknown, Unreadable, type PhpValue } from '../values/PhpValue';
import { assign, assignReference, increment } from './assign';
import { readChoice, readMatch } from './choose';
import { createClosure } from './invoke';
import { isEmpty, isSet, lookUp } from './lookUp';
import { readBinary, readUnary } from './operators';
import { readArray } from './readArray';
import { readCall } from './readCall';
import { readConstant } from './readConstant';
import { readString } from './readString';
import { errorIn, giveUp, refuseIfStrict } from './report';
import type { Scope } from './Scope';

/** The value of an expression, which is `Unknown` where it cannot be worked out. */
export function evaluate(scope: Scope, node: Node): PhpValue {
  scope.step();
  if (!isWrittenOut(node)) refuseIfStrict(scope, node);
  return attempt(scope, node, () => read(scope, node));
}

/** Gives up on `node` if `work` finds that it cannot be read. */
export function attempt<T>(scope: Scope, node: Node, work: () => T): T | Unknown {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return giveUp(scope, node, undefined, error.cause);
  }
}

const LITERAL =
  /^(?:array|string|encapsed|nowdoc|number|boolean|nullkeyword|variable|offsetlookup|name|magic|staticlookup|call|new)$/;

/** Whether an expression spells its value out, with no decision in it. A strict reading takes no other. */
function isWrittenOut(node: Node): boolean {
  if (node.kind === 'assign') return node.left.kind !== 'list' && /^[+.]?=$/.test(node.operator);
  if (node.kind === 'bin' || node.kind === 'unary') return /^[-+*/.]$/.test(node.type);
  return node.kind === 'cast' ? node.type === 'string' : LITERAL.test(node.kind);
}

function read(scope: Scope, node: Node): PhpValue {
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
    case 'propertylookup':
      return lookUp(scope, node);
    case 'isset':
      return isSet(scope, node);
    case 'empty':
      return isEmpty(scope, node);
    case 'name':
    case 'magic':
    case 'staticlookup':
      return readConstant(scope, node);
    case 'call':
    case 'new':
      return readCall(scope, node);
    case 'closure':
    case 'arrowfunc':
      return createClosure(scope, node);
    case 'assign':
      return assign(scope, node);
    case 'assignref':
      return assignReference(scope, node);
    case 'pre':
    case 'post':
      return increment(scope, node);
    case 'bin':
      return readBinary(scope, node);
    case 'unary':
      return readUnary(scope, node);
    case 'retif':
      return readChoice(scope, node);
    case 'match':
      return readMatch(scope, node);
    case 'silent':
      return evaluate(scope, node.expr);
    case 'cast':
      return readCast(scope, node);
    default:
      throw new Unreadable();
  }
}

function readCast(scope: Scope, node: Node<'cast'>): PhpValue {
  const value = evaluate(scope, node.expr);
  if (typeof value === 'string') scope.spend(value.length);
  const hasDraft = node.type === 'string' && value instanceof Unknown && value.guess !== undefined;
  return hasDraft ? new Unknown(node, draftText(value)) : cast(node.type, value);
}

function readNumber(scope: Scope, node: Node<'number'>): PhpValue {
  scope.spend(node.value.length);
  const digits = node.value.replaceAll('_', '').replace(/^0(?=\d+$)/, '0o');
  if (!Number.isFinite(Number(digits))) throw errorIn(scope, node, 'Invalid PHP. %s is not a valid number.');
  const isInteger = /^(?:-?\d+$|0[xob])/i.test(digits) && fitsInteger(BigInt(digits));
  return isInteger ? BigInt(digits) : finite(Number(digits));
}
