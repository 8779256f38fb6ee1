import type { RenderArrayError } from '../../../array/RenderArrayError';
import type { Skip } from '../../text/Skip';
import { excerpt, placeFinder, syntaxError } from '../../text/Source';
import { endOf, startOf, type Node } from '../syntax/Node';
import { Closure, PhpArray, Unknown, type PhpValue } from '../values/PhpValue';
import type { Scope } from './Scope';

const NOT_KNOWN = 'Only a running site knows this.';

/** An error at a node. `%s` in the cause stands for the node's code. */
export function errorIn(scope: Scope, node: Node, cause: string): RenderArrayError {
  return syntaxError(scope.source, offsetOf(scope, node), withCode(scope, node, cause));
}

/** Refuses a node unless the application asked to hear of what is skipped. */
export function refuseIfStrict(scope: Scope, node: Node, cause?: string): void {
  if (!scope.isStrict) return;
  const fix = 'Write out its result, remove it, or give parse an onSkip option.';
  throw errorIn(scope, node, cause ?? `PHP is never run, so "%s" cannot be read. ${fix}`);
}

/** Records what became of a node that is not known: `outcome` is a sentence on what was left out or assumed. */
export function report(scope: Scope, { node, cause }: { node: Node; cause?: string }, outcome: string): void {
  refuseIfStrict(scope, node, cause);
  scope.doubts++;
  if (scope.notes.get(node)?.isMinor === false) return;
  scope.notes.set(node, { reason: `${withCode(scope, node, cause ?? NOT_KNOWN)} ${outcome}`, isMinor: false });
}

/** The value of an expression that cannot be worked out. It is reported even if nothing comes to depend on it. */
export function giveUp(scope: Scope, node: Node, guess?: PhpValue, cause?: string): Unknown {
  refuseIfStrict(scope, node, cause);
  scope.doubts++;
  if (!scope.notes.has(node)) {
    scope.notes.set(node, { reason: `${withCode(scope, node, cause ?? NOT_KNOWN)} It is not run.`, isMinor: true });
  }
  return new Unknown(node, guess, cause);
}

/** An expression whose value may be `possible`. An array is taken as it is, since that is where the fields are. */
export function assume(scope: Scope, node: Node, possible: PhpValue, outcome: string): PhpValue {
  if (possible instanceof Closure) return giveUp(scope, node);
  if (!(possible instanceof PhpArray))
    return giveUp(scope, node, possible instanceof Unknown ? possible.guess : possible);
  report(scope, { node }, outcome);
  scope.step(possible.size);
  return Object.assign(possible.copy(), { partial: true });
}

/** All that was reported, in the order of the text. */
export function listSkips(scope: Scope): Skip[] {
  const notes = Array.from(scope.notes, ([node, note]) => ({ ...note, node, start: startOf(node), end: endOf(node) }));
  notes.sort((a, b) => a.start - b.start || b.end - a.end);
  const placeOf = placeFinder(scope.source.text);
  let coveredTo = 0;
  return notes.flatMap(({ node, reason, isMinor, end }) => {
    // In `$a->b()->c()`, the whole chain says all there is to say of its links.
    if (isMinor && end <= coveredTo) return [];
    coveredTo = Math.max(coveredTo, end);
    return { ...placeOf(offsetOf(scope, node)), code: codeOf(scope, node), reason };
  });
}

function offsetOf({ shift }: Scope, node: Node): number {
  return Math.max(startOf(node) - shift, 0);
}

function codeOf(scope: Scope, node: Node): string {
  return excerpt(scope.source.text.slice(offsetOf(scope, node), endOf(node) - scope.shift)).replace(/;$/, '');
}

function withCode(scope: Scope, node: Node, cause: string): string {
  return cause.replace('%s', () => codeOf(scope, node));
}
