import { isVariable, type Node } from '../syntax/Node';
import { share, Unknown, type PhpValue } from '../values/PhpValue';
import { unset } from './assign';
import { readIf, readSwitch, readTry } from './branches';
import { attempt, evaluate } from './evaluate';
import { readForeach, readLoop } from './loops';
import { refuseIfStrict, report } from './report';
import type { Scope } from './Scope';

/** How a statement leaves the ones after it unread. `levels` counts the loops and switches still to be left. */
export type Exit = { kind: 'return'; value?: PhpValue; node: Node } | { kind: 'break' | 'continue'; levels: number };

const SKIPPED = 'The statement is skipped.';

/** Reads a statement for what it does to the variables. */
export function execute(scope: Scope, node: Node | null): Exit | undefined {
  if (!node) return undefined;
  scope.step();
  scope.statement = node;
  if (!/^(?:expressionstatement|return|unset|noop)$/.test(node.kind)) refuseIfStrict(scope, node);
  const exit = attempt(scope, node, () => read(scope, node));
  if (!(exit instanceof Unknown)) return exit;
  report(scope, exit, SKIPPED);
  return undefined;
}

export function executeAll(scope: Scope, statements: Node[]): Exit | undefined {
  for (const statement of statements) {
    const exit = execute(scope, statement);
    if (exit) return exit;
  }
  return undefined;
}

function read(scope: Scope, node: Node): Exit | undefined {
  switch (node.kind) {
    case 'block':
      return executeAll(scope, node.children);
    case 'return':
      return {
        kind: 'return',
        value: node.expr ? share(evaluate(scope, node.expr)) : undefined,
        node: node.expr ?? node,
      };
    case 'break':
    case 'continue':
      return { kind: node.kind, levels: node.level?.kind === 'number' ? Number(node.level.value) : 1 };
    case 'if':
      return readIf(scope, node);
    case 'switch':
      return readSwitch(scope, node);
    case 'try':
      return readTry(scope, node);
    case 'foreach':
      return readForeach(scope, node);
    case 'for':
    case 'while':
    case 'do':
      return readLoop(scope, node);
    case 'unset':
      for (const target of node.variables) unset(scope, target);
      return undefined;
    case 'expressionstatement':
      return void readEffect(scope, node.expression);
    case 'noop':
      return undefined;
    default:
      return void report(scope, { node, cause: 'A statement of this kind is never run.' }, SKIPPED);
  }
}

function readEffect(scope: Scope, node: Node): void {
  if (scope.isStrict && isFormStateCall(node)) return;
  if (node.kind !== 'assign') refuseIfStrict(scope, node);
  const value = evaluate(scope, node);
  if (value instanceof Unknown && value.node === node && node.kind === 'call') report(scope, value, SKIPPED);
}

/** A statement such as `$form_state->disableCache();` leaves the array as it is. */
function isFormStateCall(node: Node): boolean {
  return node.kind === 'call' && node.what.kind === 'propertylookup' && isVariable(node.what.what, 'form_state');
}
