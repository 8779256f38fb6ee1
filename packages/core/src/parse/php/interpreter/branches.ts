import { alwaysLeaves } from '../syntax/alwaysLeaves';
import { endOf, startOf, type Node } from '../syntax/Node';
import { compare } from '../values/compare';
import { isScalar, truthOf } from '../values/convert';
import { Markup, Unknown, type PhpValue } from '../values/PhpValue';
import { attempt, evaluate } from './evaluate';
import { execute, executeAll, type Exit } from './execute';
import { report } from './report';
import type { Scope } from './Scope';

/** The statements of one branch. */
type Branch = Node[];

export function readIf(scope: Scope, node: Node<'if'>): Exit | undefined {
  const possible: Branch[] = [];
  const unknownTests: Node[] = [];
  let rest: Node | null = node;
  while (rest?.kind === 'if') {
    const truth = truthOf(evaluate(scope, rest.test));
    if (truth === undefined) {
      unknownTests.push(rest.test);
      possible.push(rest.body ? [rest.body] : []);
    }
    if (truth) {
      rest = rest.body;
      break;
    }
    rest = rest.alternate;
  }
  if (unknownTests.length === 0) return execute(scope, rest);
  return readPossible(scope, unknownTests, [...possible, rest ? [rest] : []]);
}

export function readSwitch(scope: Scope, node: Node<'switch'>): Exit | undefined {
  const subject = evaluate(scope, node.test);
  const cases = node.body.children;
  scope.step(cases.length);
  const bodies = cases.map(({ body }) => body?.children ?? []);
  let start = cases.findIndex(({ test }) => !test);
  for (const [index, { test }] of cases.entries()) {
    const order = test && attempt(scope, node.test, () => compare(scope, subject, evaluate(scope, test)));
    if (order instanceof Unknown) {
      const possible = bodies.map((body) => body.filter((statement) => statement.kind !== 'break'));
      // A label with no statements falls through. Without a default, it may be that no case is read.
      const branches = possible.filter((_, at) => bodies[at]!.length > 0);
      return leave(readPossible(scope, [node.test], start < 0 ? [...branches, []] : branches));
    }
    if (order === 0) {
      start = index;
      break;
    }
  }
  return start < 0 ? undefined : leave(executeAll(scope, bodies.slice(start).flat()));
}

export function readTry(scope: Scope, node: Node<'try'>): Exit | undefined {
  const { doubts } = scope;
  const exit = execute(scope, node.body);
  const [handler] = node.catches;
  if (handler && doubts < scope.doubts) {
    report(scope, { node: handler, cause: 'It is not known whether anything is thrown.' }, 'The catch is skipped.');
  }
  return execute(scope, node.always) ?? exit;
}

/** What is left of an exit outside one loop or switch. */
export function leave(exit: Exit | undefined): Exit | undefined {
  if (!exit || exit.kind === 'return') return exit;
  return exit.levels > 1 ? { ...exit, levels: exit.levels - 1 } : undefined;
}

/** Reads each branch that does not return, since that is where the form goes on. If all do, it reads the longest. */
function readPossible(scope: Scope, tests: Node[], branches: Branch[]): Exit | undefined {
  const staying = branches.filter((branch) => !alwaysLeaves(branch.findLast(({ kind }) => kind !== 'noop')));
  const outcome =
    staying.length === 0
      ? 'Every branch returns, and the longest is read.'
      : staying.length < branches.length
        ? 'A branch that returns or leaves its loop is skipped.'
        : staying.filter((branch) => branch.length > 0).length > 1
          ? 'Each branch is read, in turn.'
          : 'The branch is read.';
  for (const node of tests) report(scope, { node }, outcome);

  const length = (branch: Branch) => (branch[0] ? endOf(branch.at(-1)!) - startOf(branch[0]) : 0);
  const taken = staying.length > 0 ? staying : branches.toSorted((a, b) => length(b) - length(a)).slice(0, 1);
  for (const branch of taken) {
    const exit = branch.length > 0 ? perhaps(scope, tests[0]!, () => executeAll(scope, branch)) : undefined;
    if (exit) return exit;
  }
  return undefined;
}

/** Reads statements that may not run. A variable that they change is then unknown, so no later test relies on it. */
export function perhaps(scope: Scope, test: Node, read: () => Exit | undefined): Exit | undefined {
  const { variables } = scope.frame;
  scope.step(variables.size);
  const before = variables.entries();
  const exit = read();
  for (const [name, old] of before) {
    const value = variables.get(name);
    if (value !== undefined && value !== old && isSimple(value)) variables.set(name, new Unknown(test, value));
  }
  return exit;
}

function isSimple(value: PhpValue): boolean {
  return isScalar(value) || value instanceof Markup;
}
