import { syntaxError } from '../../text/Source';
import { variableName, type Node } from '../syntax/Node';
import { PhpArray, Unknown, type PhpValue } from '../values/PhpValue';
import { declare } from './declarations';
import { attempt, evaluate } from './evaluate';
import { executeAll } from './execute';
import { findNamedBuilder, findOnlyBuilder, type Builder } from './findBuilder';
import { baseName, isConfirmForm, parentForm } from './parentForm';
import { errorIn, report } from './report';
import type { Scope } from './Scope';

/** Parameters in which Drupal passes the array to add to. */
const STARTS_EMPTY = ['form', 'element', 'elements', 'build'];

/** What a text builds: by its own statements, or else by one of its functions. */
export function readProgram(scope: Scope, nodes: Node[]): PhpValue {
  const statements = declare(scope, nodes);
  const result = statements.length > 0 ? readStatements(scope, statements) : readDeclared(scope);
  if (scope.isStrict && scope.unseenParent && result instanceof PhpArray && result.size === 0) {
    throw errorIn(scope, scope.unseenParent, 'The parent class builds this form, and it is not in this text.');
  }
  return result;
}

function readDeclared(scope: Scope): PhpValue {
  const named = findNamedBuilder(scope);
  const classes = [...scope.classes.values()];
  const owner = named ? named.owner : classes.at(-1);
  scope.subject = classes.find(({ parentName }) => owner && parentName === owner.name) ?? owner;
  if (!named && owner && (isConfirmForm(scope) || baseName(scope) === 'ConfigFormBase')) {
    return attempt(scope, owner.node.name, () => parentForm(scope, owner.node.name, 'buildForm', new PhpArray()));
  }
  const builder = named ?? findOnlyBuilder(scope);
  if (!named) scope.subject = builder?.owner;
  if (!named && builder?.owner?.parentName && /^(?:validateForm|submitForm|save)$/.test(builder.routine.name.name)) {
    throw errorIn(scope, builder.owner.node.name, 'The parent of %s builds this form, and it is not in this text.');
  }
  if (builder) enter(scope, builder);
  return readStatements(scope, builder?.routine.body?.children ?? []);
}

/** Starts the call that Drupal would make, whose arguments are unknown but for the array to add to. */
function enter(scope: Scope, { routine, owner }: Builder): void {
  Object.assign(scope.frame, { routine, owner });
  for (const parameter of routine.arguments) {
    const { name } = parameter.name;
    if (STARTS_EMPTY.includes(name)) {
      // A hook or a plugin adds to an array that others have begun.
      const partial = !scope.isStrict && routine.name.name !== 'buildForm';
      scope.frame.variables.set(name, Object.assign(new PhpArray(), { partial }));
    } else if (!scope.isStrict) scope.frame.variables.set(name, new Unknown(parameter));
  }
}

function readStatements(scope: Scope, statements: Node[]): PhpValue {
  const last = statements.at(-1);
  const literal =
    last?.kind === 'expressionstatement' && last.expression.kind === 'array' ? last.expression : undefined;
  const exit = executeAll(scope, literal ? statements.slice(0, -1) : statements);
  if (exit?.kind !== 'return') return literal ? evaluate(scope, literal) : resultVariable(scope);
  if (exit.value === undefined) return resultVariable(scope);
  if (!(exit.value instanceof Unknown)) return exit.value;

  // As in `return $this->addButtons($form)`.
  const names = exit.node.kind === 'call' ? exit.node.arguments.map(variableName) : [];
  const given = [...names, ...STARTS_EMPTY].map((name) => scope.frame.variables.get(name ?? ''));
  const array = given.find((value) => value instanceof PhpArray);
  if (!array) throw errorIn(scope, exit.node, 'Only a running site knows the array that "%s" gives.');
  report(scope, exit.value, 'The array that was built until here is taken.');
  return array;
}

/** Without a `return`, the result is the array that the others went into. */
function resultVariable({ source, frame, used }: Scope): PhpValue {
  const arrays = frame.variables.entries().filter(([, value]) => value instanceof PhpArray);
  const unused = arrays.filter(([name]) => !used.has(name));
  const usual = (entries: typeof arrays) => entries.find(([name]) => name === 'form' || name === 'build');
  const result = usual(unused) ?? usual(arrays) ?? (unused.length > 1 ? undefined : (unused[0] ?? arrays.at(-1)));
  if (result) return result[1];

  const names = unused.slice(0, 5).map(([name]) => `$${name}`);
  const cause = names.length ? `It is not clear which of ${names.join(', ')} is meant.` : 'This PHP makes no array.';
  throw syntaxError(source, source.text.trimEnd().length, `${cause} End it with a line such as: return $form;`);
}
