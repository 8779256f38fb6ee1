import { variableName, type Node } from '../syntax/Node';
import { ENTRY_COST } from '../values/Budget';
import { cast, isScalar, toWholeArray } from '../values/convert';
import { Closure, Markup, PhpArray, Reference, share, Unreadable, type PhpValue } from '../values/PhpValue';
import { isPlace, referenceTo } from './assign';
import { evaluate } from './evaluate';
import { execute } from './execute';
import type { Owner, Routine, Scope } from './Scope';

/** A function, a method or a closure that the text holds. */
export interface Callee {
  routine: Routine;
  owner?: Owner;
  captured?: PhpArray;
}

/** One value for each parameter, and then any further ones. */
type Arguments = (PhpValue | Reference | undefined)[];

export function createClosure(scope: Scope, node: Node<'closure' | 'arrowfunc'>): Closure {
  const { variables } = scope.frame;
  if (node.kind === 'arrowfunc') {
    scope.spend(variables.size * ENTRY_COST);
    return new Closure(node, PhpArray.from(variables.entries()));
  }
  const captured = new PhpArray();
  for (const use of node.uses) {
    const name = variableName(use) ?? '';
    if (use.byref) captured.bind(name, variables.reference(name));
    else captured.set(name, evaluate(scope, use));
  }
  return new Closure(node, captured);
}

/** Reads a call's arguments. With `parameters`, they can be passed by name and by reference. */
export function readArguments(scope: Scope, nodes: Node[], parameters: Node<'parameter'>[] = []): Arguments {
  const args: Arguments = [];
  for (const node of nodes) {
    if (node.kind === 'variadic') {
      const list = toWholeArray(evaluate(scope, node.what));
      scope.spend(list.size * ENTRY_COST);
      if (!list.isList() || list.size > 1000) throw new Unreadable();
      args.push(...list.values());
      continue;
    }
    const isNamed = node.kind === 'namedargument';
    const index = isNamed ? parameters.findIndex(({ name }) => name.name === node.name) : args.length;
    if (index < 0) throw new Unreadable();
    const given = isNamed ? node.value : node;
    args[index] = parameters[index]?.byref && isPlace(given) ? referenceTo(scope, given) : evaluate(scope, given);
    // A later argument may change the variable that this one came from.
    if (node !== nodes.at(-1) && parameters.length > 0) share(args[index]);
  }
  return args;
}

/** Reads the body of a function with the given arguments, and gives what it returns. */
export function invoke(scope: Scope, { routine, owner, captured }: Callee, args: Arguments): PhpValue {
  // What would end this recursion may be among the things that were assumed since it began.
  const outer = scope.frames.findLast((frame) => frame.routine === routine);
  if (outer && outer.doubts < scope.doubts) throw new Unreadable('It is not known when this recursion ends.');
  if (scope.frames.length > scope.source.limits.depth) scope.exceed('depth', 'The calls of this PHP nest too deeply.');

  scope.step(scope.frames.length + routine.arguments.length + (captured?.size ?? 0));
  const variables = captured?.copy() ?? new PhpArray();
  const { statement } = scope;
  scope.frames.push({ variables, routine, owner, doubts: scope.doubts });
  try {
    routine.arguments.forEach((parameter, index) => pass(scope, parameter, args, index));
    if (routine.kind === 'arrowfunc') return share(coerce(routine.type, evaluate(scope, routine.body)));
    const exit = execute(scope, routine.body);
    return exit?.kind === 'return' ? share(coerce(routine.type, exit.value ?? null)) : null;
  } finally {
    for (const name of variables.keys()) if (!captured?.has(name)) variables.delete(name);
    scope.frames.pop();
    scope.statement = statement;
  }
}

function pass(scope: Scope, parameter: Node<'parameter'>, args: Arguments, index: number): void {
  const { variables } = scope.frame;
  const { name } = parameter.name;
  const given = args[index];
  if (parameter.variadic) {
    const rest = args.slice(index).map((arg) => (arg instanceof Reference ? arg.value : (arg ?? null)));
    variables.set(name, PhpArray.list(rest));
  } else if (given instanceof Reference) variables.bind(name, given);
  else if (given !== undefined) variables.set(name, coerce(parameter.type, given));
  else if (parameter.value) variables.set(name, coerce(parameter.type, evaluate(scope, parameter.value)));
  else throw new Unreadable('"%s" lacks an argument.');
}

/** A parameter or a result that is declared as one scalar type is converted to it. */
function coerce(type: Node | null, value: PhpValue): PhpValue {
  const name = type?.kind === 'typereference' ? type.name.toLowerCase() : '';
  const converts = (value !== null && isScalar(value)) || (value instanceof Markup && name === 'string');
  return converts && /^(?:string|int|float|bool)$/.test(name) ? cast(name, value) : value;
}
