import { own } from '../../../array/php';
import { wrappers } from '../library/drupalCalls';
import type { Host } from '../library/Host';
import { callPhpFunction } from '../library/phpFunctions';
import type { Node } from '../syntax/Node';
import { Closure, Unreadable, type PhpValue } from '../values/PhpValue';
import { findMethod } from './declarations';
import { invoke, type Callee } from './invoke';
import { giveUp, report } from './report';
import type { Scope } from './Scope';

/** What a known function needs while it stands in for the call at `node`. */
export function createHost(scope: Scope, node: Node): Host {
  const host: Host = {
    step: (count) => scope.step(count),
    spend: (characters) => scope.spend(characters),
    unknown: (guess, cause) => giveUp(scope, node, guess, cause),
    assume: (cause, outcome) => report(scope, { node, cause }, outcome),
    call(callback, args) {
      scope.step();
      const callee = calleeOf(scope, callback);
      if (callee) return invoke(scope, callee, args);
      if (typeof callback !== 'string') throw new Unreadable();
      return own(wrappers, callback)?.(host, ...args) ?? callPhpFunction(host, callback.toLowerCase(), args);
    },
  };
  return host;
}

/** The closure, function or method of the text that a value names. */
export function calleeOf(scope: Scope, callback: PhpValue): Callee | undefined {
  if (callback instanceof Closure)
    return { routine: callback.node, captured: callback.captured, owner: scope.frame.owner };
  if (typeof callback !== 'string') return undefined;
  scope.spend(callback.length);
  return callback.startsWith('::')
    ? findMethod(scope, scope.subject, callback.slice(2))
    : findMethod(scope, undefined, callback);
}
